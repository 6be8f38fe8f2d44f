#include "batch/command.h"

#include "util/json.h"
#include "util/process.h"

#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *program_path(const struct batch *batch) {
    return scope_format(batch->scope, "%s/%s", batch->jobs_folder, batch->plan->job.command);
}

bool command_exists(const struct batch *batch) {
    const char *path = program_path(batch);
    struct stat file;
    return (stat(path, &file) == 0 && S_ISREG(file.st_mode) && access(path, X_OK) == 0) ||
           scope_fail(batch->scope, ERROR_ABSENT, "@command needs the executable file %s", path);
}

static const char *input_lines(struct scope *scope, const struct rows *rows) {
    struct text lines = {.scope = scope};
    for (size_t row = 0; row < rows->count; row++) {
        struct scope line = {0};
        text_add(&lines, json_print(&line, scope_json(&line, rows_object(rows, row))));
        text_add(&lines, "\n");
        scope_free(&line);
    }
    return text_string(&lines);
}

// NULL if the line is fine. Its numbers are only looked at here, so their size does not matter.
static const char *fault_in(struct scope *scope, struct columns inputs, const char *line) {
    json_error_t error;
    json_t *object = json_loads(line, JSON_DECODE_INT_AS_REAL | JSON_DECODE_ANY, &error);
    if (!object)
        return scope_format(scope, "is not JSON (%s)", error.text);
    const char *fault = NULL;
    if (!json_is_object(object))
        fault = "is not a JSON object";
    for (size_t i = 0; !fault && i < inputs.count; i++)
        if (!json_object_get(object, inputs.items[i].name))
            fault = scope_format(scope, "has no field \"%s\"", inputs.items[i].name);
    json_decref(object);
    return fault;
}

bool command_split_output(struct batch *batch, struct text *output) {
    if (output->length && memchr(output->bytes, '\0', output->length))
        return scope_fail(batch->scope, ERROR_FAILED, "its output is not text");
    char *rest = output->length ? output->bytes : NULL;
    for (size_t number = 1; rest; number++) {
        const char *line = strsep(&rest, "\n");
        if (!line[strspn(line, " \t\r")])
            continue;
        const char *fault = fault_in(batch->scope, batch->plan->inputs, line);
        if (fault)
            return scope_fail(batch->scope, ERROR_FAILED, "line %zu of its output %s", number, fault);
        strings_add(batch->scope, &batch->lines, line);
    }
    return true;
}

bool command_run(struct batch *batch) {
    struct scope *scope = batch->scope;
    struct process process = {.path = program_path(batch),
                              .input = input_lines(scope, batch->rows),
                              .timeout_ms = batch->settings->statement_timeout_ms,
                              .most_bytes = BATCH_MOST_BYTES};
    if (process_run(scope, &process) && command_split_output(batch, &process.output))
        return true;
    if (scope->error.kind == ERROR_TOO_SLOW)
        scope->error.message = scope_format(scope, "%s (statement-timeout)", scope->error.message);
    if (*process.complaint)
        scope->error.message =
            scope_format(scope, "%s; its stderr: %s", scope->error.message, process.complaint);
    return scope_explain(scope, "@command %s", batch->plan->job.command);
}

// PostgreSQL takes the fields out, as it keeps every digit of a number.
bool command_read_output(struct batch *batch) {
    struct columns inputs = batch->plan->inputs;
    struct sql *sql = sql_new(batch->scope, "SELECT ");
    for (size_t i = 0; i < inputs.count; i++) {
        sql_add(sql, "%sline ->> ", i ? ", " : "");
        sql_bind(sql, inputs.items[i].name, "text");
    }
    sql_add(sql, " FROM unnest(");
    sql_bind(sql, sql_array(batch->scope, batch->lines), "json[]");
    sql_add(sql, ") line");
    batch->rows = pg_run(batch->scope, batch->pg, sql);
    return batch->rows != NULL;
}
