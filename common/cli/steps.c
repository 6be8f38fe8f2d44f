#include "cli/steps.h"

#include "cli/describe.h"
#include "util/json.h"

const char *steps_name(struct scope *scope, const json_t *run, const json_t *step) {
    struct text place = {.scope = scope};
    if (json_get_integer(step, "line"))
        text_format(&place, "line %s", describe_count(scope, step, "line"));
    if (json_get_text(step, "table")) {
        text_separate(&place, ", ");
        text_add(&place, json_get_text(step, "table"));
    }
    if (json_get_text(step, "action")) {
        text_separate(&place, ": ");
        text_add(&place, json_get_text(step, "action"));
    }
    const char *name = scope_format(scope, "step %s of %zu", describe_count(scope, step, "step"),
                                    json_array_size(json_object_get(run, "steps")));
    return place.length ? scope_format(scope, "%s (%s)", name, text_string(&place)) : name;
}

const char *steps_outcome(struct scope *scope, const json_t *step) {
    struct text words = {.scope = scope};
    text_add(&words, json_get_text(step, "state"));
    if (json_get_flag(step, "storing"))
        text_add(&words, ", storing the rows that it reads");
    else if (json_is_number(json_object_get(step, "rows_changed")) && !json_get_text(step, "action"))
        text_format(&words, ", %s changed",
                    describe_amount(scope, json_get_integer(step, "rows_changed"), "row", "rows"));
    if (json_get_integer(step, "rows_skipped"))
        text_format(&words, ", %s skipped", describe_count(scope, step, "rows_skipped"));
    if (json_is_number(json_object_get(step, "elapsed_seconds")))
        text_format(&words, ", %s", describe_seconds(scope, step, "elapsed_seconds"));
    return text_string(&words);
}

const json_t *steps_current(const json_t *run) {
    const json_t *steps = json_object_get(run, "steps");
    for (size_t i = 0; json_array_size(steps) > 1 && i < json_array_size(steps); i++) {
        const char *state = json_get_text(json_array_get(steps, i), "state");
        if (!text_equal(state, "done") && !text_equal(state, "pending"))
            return json_array_get(steps, i);
    }
    return NULL;
}

bool steps_skipped_early(const json_t *run) {
    const json_t *steps = json_object_get(run, "steps");
    for (size_t i = 0; i + 1 < json_array_size(steps); i++)
        if (json_get_integer(json_array_get(steps, i), "rows_skipped") &&
            !text_equal(json_get_text(json_array_get(steps, i + 1), "state"), "pending"))
            return true;
    return false;
}

bool steps_are_of_migration(const json_t *run) {
    const json_t *steps = json_object_get(run, "steps");
    return json_get_text(json_array_get(steps, json_array_size(steps) - 1), "action") != NULL;
}
