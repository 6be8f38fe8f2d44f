// The file of --env-file.
#include "cli/env_file.h"
#include "target.h"

#include <string.h>

// setenv must be able to take each.
static void check_variables(json_t *variables) {
    size_t bytes = 0;
    const char *name;
    json_t *value;
    json_object_foreach(variables, name, value) {
        require(*name && !strchr(name, '='));
        bytes += json_string_length(value);
    }
    require(bytes <= ENV_FILE_MOST_BYTES && json_object_size(variables) <= ENV_FILE_MOST_VARIABLES);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    struct scope scope = {0};
    json_t *variables = scope_json(&scope, json_object());
    if (env_file_parse(&scope, ".env", (const char *)data, size, variables))
        check_variables(variables);
    else
        require_error(&scope, ERROR_USAGE);
    scope_free(&scope);
    return 0;
}
