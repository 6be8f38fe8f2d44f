#include "batch/locking.h"

#include "batch/action.h"
#include "render/row_locks.h"
#include "util/json.h"

#include <string.h>

enum {
    MOST_ROUNDS = 4
};

// A job that is not lockable is here by the user's choice, or by need, and locks what it can.
static bool run_lock(const struct batch *batch, struct sql *sql, const struct rows **out) {
    struct scope *scope = batch->scope;
    if (!batch->plan->batches.lockable) {
        struct rows *described;
        struct sql *trial = sql_new(scope, "EXPLAIN %s", text_string(&sql->text));
        trial->values = sql->values;
        if (!pg_try(scope, batch->pg, trial, &described))
            return false;
        *out = NULL;
        bool refused =
            text_starts_with(scope->error.sqlstate, "42") || text_equal(scope->error.sqlstate, "0A000");
        if (!described && !refused)
            return false;
        scope_clear_error(scope);
        if (!described)
            return true;
    }
    *out = pg_fetch_exact(scope, batch->pg, sql, 0);
    return *out != NULL;
}

// Adds the places of the rows that statement `index` would change for this row of the batch.
static bool lock_targets(const struct batch *batch, size_t index, size_t row, json_t *places) {
    const struct statement *statement = &plan_statements(batch->plan)->items[index];
    struct shape shape = shape_of(batch->scope, statement);
    struct bindings bindings = action_bindings(batch, index, row);
    for (size_t i = 0; i < shape.write_count; i++) {
        struct sql *sql = row_locks_of_write(batch->scope, &bindings, statement, &shape.writes[i]);
        const struct rows *locked = NULL;
        if (sql && !run_lock(batch, sql, &locked))
            return false;
        for (size_t j = 0; locked && j < locked->count; j++)
            json_object_set_new(places, locked->items[j][0], json_true());
    }
    return true;
}

static bool lock_all_targets(const struct batch *batch, json_t *places) {
    const struct plan *plan = batch->plan;
    size_t rounds = 1;
    if (batch->rows && plan->job.sections[SECTION_EACH].count)
        rounds = batch->rows->count;
    for (size_t row = 0; row < rounds; row++)
        for (size_t i = 0; i < plan_statements(plan)->count; i++)
            if (plan->actions[i].reach != REACH_CONFINED && !lock_targets(batch, i, row, places))
                return false;
    return true;
}

// A row that comes into the range between two statements must be met by neither.
static bool secure_range(struct batch *batch) {
    struct bindings bindings = {
        .plan = batch->plan, .pg = batch->pg, .tenant = batch->tenant, .range = &batch->range};
    const struct rows *locked;
    if (!run_lock(batch, row_locks_of_range(batch->scope, &bindings), &locked))
        return false;
    if (plan_statements(batch->plan)->count > 1)
        batch->locked = locked;
    return lock_all_targets(batch, scope_json(batch->scope, json_object()));
}

static bool fail_unsettled(struct scope *scope) {
    scope_set_error(scope, ERROR_SQL, "the rows to be changed keep changing");
    memcpy(scope->error.sqlstate, "40001", sizeof scope->error.sqlstate);
    return false;
}

// The fetched rows are good once they were read with all of their targets locked.
static bool secure_fetched_rows(struct batch *batch) {
    json_t *places = scope_json(batch->scope, json_object());
    batch->fits = true;
    for (int round = 0; round < MOST_ROUNDS; round++) {
        size_t known = json_object_size(places);
        if (!lock_all_targets(batch, places))
            return false;
        if (json_object_size(places) == known)
            return true;
        batch->seen = (struct digest){0};
        if (!batch->pair->query(batch))
            return false;
    }
    return fail_unsettled(batch->scope);
}

bool locking_secure(struct batch *batch) {
    if (batch->phase != PHASE_WALK || batch->pair->transform)
        return true;
    if (batch->rows)
        return secure_fetched_rows(batch);
    if (batch->plan->step.kind == STEP_STATEMENT)
        return lock_all_targets(batch, scope_json(batch->scope, json_object()));
    return !batch->plan->table || secure_range(batch);
}
