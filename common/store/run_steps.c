#include "store/run_steps.h"

static json_t *read_stored(struct scope *scope, struct pg *pg, const char *id, size_t *place) {
    const struct rows *rows = pg_query(scope, pg, "SELECT plan, step FROM {schema}.runs WHERE id = $1", id);
    if (!rows)
        return NULL;
    *place = (size_t)rows_integer(rows, 0, "step");
    return rows_json(scope, rows, 0, "plan");
}

bool run_steps_read(struct scope *scope, struct pg *pg, const char *id, struct plan *out, size_t *place) {
    const json_t *stored = read_stored(scope, pg, id, place);
    if (!stored)
        return false;
    *out = plan_read_members(scope, stored);
    const json_t *steps = json_object_get(stored, "steps");
    for (size_t i = 0; i < json_array_size(steps); i++)
        *SCOPE_PUSH(scope, out->steps, out->step_count) = plan_read_members(scope, json_array_get(steps, i));
    return true;
}

bool run_steps_replace(struct scope *scope, struct pg *pg, struct run *run, struct plan plan) {
    size_t place = 0;
    json_t *steps = json_object_get(read_stored(scope, pg, run->id, &place), "steps");
    if (!steps)
        return false;
    int64_t added = plan.steps[plan.step_count - 1].step.number;
    for (size_t i = place + 1; i < json_array_size(steps); i++) {
        json_t *later = json_array_get(steps, i);
        json_object_set_new(later, "step", json_integer(json_get_integer(later, "step") + added));
    }
    for (size_t i = 0; i < plan.step_count; i++) {
        plan.steps[i].step.number += run->plan.step.number;
        plan.steps[i].step.has_next = plan.steps[i].of_migration = true;
    }
    const json_t *replacement = json_object_get(plan_to_json(scope, &plan), "steps");
    json_array_remove(steps, place);
    for (size_t i = 0; i < plan.step_count; i++)
        json_array_insert(steps, place + i, json_array_get(replacement, i));
    pg_later(scope, pg, "UPDATE {schema}.runs SET plan = jsonb_set(plan, '{steps}', $2) WHERE id = $1",
             run->id, json_print(scope, steps));
    run_save_fingerprint(scope, pg, run->id, NULL);
    run_enter_next_step(scope, pg, run, 0);
    return true;
}

void run_steps_note_failure(struct scope *scope, struct pg *pg, const struct run *run,
                            const json_t *failure) {
    pg_later(scope, pg,
             "UPDATE {schema}.runs SET plan = jsonb_set(plan, ARRAY['steps', step::text, 'ddl'], CASE"
             " WHEN $3::jsonb IS NULL THEN (plan->'steps'->step->'ddl') - 'failure' - 'rounds'"
             " ELSE plan->'steps'->step->'ddl' || jsonb_build_object('failure', $3::jsonb) END)"
             " WHERE id = $1 AND plan->'steps'->step#>>'{ddl,scan}' = $2",
             run->id, run->plan.step.ddl.scan, json_print(scope, failure));
}

void run_steps_note_taken_back(struct scope *scope, struct pg *pg, const char *id) {
    pg_later(scope, pg, "UPDATE {schema}.runs SET plan = plan || '{\"taken_back\": true}' WHERE id = $1", id);
}
