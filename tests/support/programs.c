#include "support/programs.h"

json_t *output_json(struct outcome outcome) {
    json_t *value = json_parse(&test_scope, outcome.out);
    cr_assert(value, "expected JSON\nstdout: %s\nstderr: %s", outcome.out, outcome.err);
    return value;
}

json_t *status_of(const char *job) {
    json_t *run = json_array_get(output_json(backfillctl("status", job, "--json")), 0);
    cr_assert(run, "%s has no run", job);
    return run;
}

const char *status_field(const char *job, const char *field) {
    const json_t *value = json_object_get(status_of(job), field);
    cr_assert(value, "the status has no field \"%s\"", field);
    return json_is_string(value) ? json_string_value(value) : json_print(&test_scope, value);
}
