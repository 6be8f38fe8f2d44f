// What the program of a @command prints.
#include "batch/command_output.h"
#include "target.h"

#include <string.h>

static void check_line(struct scope *scope, const char *line) {
    const json_t *object = scope_json(scope, json_loads(line, JSON_DECODE_INT_AS_REAL, NULL));
    require(json_object_get(object, "id") && json_object_get(object, "email"));
    require(!strchr(line, '\n'));
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    struct column columns[] = {{.name = "id"}, {.name = "email"}};
    struct plan plan = {.query.inputs = {columns, COUNT_OF(columns)}};
    struct batch batch = {.scope = &scope, .plan = &plan};
    struct text output = {.scope = &scope};
    text_add_bytes(&output, (const char *)data, size);
    if (!command_split_output(&batch, &output) && scope.error.kind != ERROR_ROW &&
        scope.error.kind != ERROR_POSTPONED)
        require_error(&scope, ERROR_CRASHED);
    for (size_t i = 0; i < batch.lines.count; i++)
        check_line(&scope, batch.lines.items[i]);
    scope_free(&scope);
    return 0;
}
