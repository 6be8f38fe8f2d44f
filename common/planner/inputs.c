#include "planner/inputs.h"

#include "input/load.h"
#include "plan/publication.h"
#include "plan/run_table.h"
#include "render/session.h"
#include "util/json.h"

bool inputs_store(struct scope *scope, struct pg *pg, struct plan *plan, const json_t *typed,
                  const json_t *settings, const char *storage) {
    const struct job *job = &plan->job;
    if (!job->input_count)
        return true;
    struct settings read;
    if (!settings_read(scope, settings, &read) || !publication_check_table(scope, pg, &read, "its input"))
        return false;
    plan->tables = scope_json(scope, json_object());
    for (size_t i = 0; i < job->input_count; i++) {
        const struct job_input *input = &job->inputs[i];
        struct input_load load = {
            .input = input,
            .job_file = job->file,
            .path = json_get_text(typed, input->name),
            .digest = json_get_text(plan->values, input->name),
            .table = run_table_name(scope, pg, scope_format(scope, "input_%zu", i + 1), storage)};
        if (!input_load(scope, pg, load, &plan->notes))
            return false;
        json_object_set_new(plan->tables, input->placeholder, json_from_text(load.table));
    }
    session_enter(scope, pg, plan);
    return true;
}

bool inputs_check_stored(struct scope *scope, const struct plan *plan) {
    for (size_t i = 0; i < plan->job.input_count; i++) {
        const struct job_input *input = &plan->job.inputs[i];
        if (!json_object_get(plan->tables, input->placeholder))
            return plan_refuse(scope, plan, input->line,
                               "the run has no file that was read by this @input line; start a new one, "
                               "with `enqueue --again --from-start`");
    }
    return true;
}

// A step has no @input lines of its own, but it has the run's arguments.
bool inputs_outlast_run(const struct plan *plan) {
    for (size_t i = 0; i < plan->arguments.count; i++)
        if (text_equal(plan->arguments.items[i].type, INPUT_TYPE))
            return plan->undo.table || plan_section(plan, SECTION_VERIFY);
    return false;
}
