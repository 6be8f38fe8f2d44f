#include "planner/planner.h"

#include "batch/undo.h"
#include "job/check.h"
#include "plain/compile.h"
#include "plan/resolve.h"
#include "plan/session.h"
#include "planner/inputs.h"

static bool resolve_plain(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage) {
    struct plain_job compiled;
    if (!plain_compile(scope, pg, plan, &compiled))
        return false;
    plan->notes = compiled.notes;
    return steps_resolve(scope, pg, plan, storage, compiled.steps, compiled.step_count);
}

static bool resolve(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage) {
    if (!check_runs_forwards(scope, &plan->job) ||
        !job_substitute(scope, &plan->job, plan_names(scope, plan), NULL))
        return false;
    if (plan->job.plain)
        return resolve_plain(scope, pg, plan, storage);
    return session_adopt_sets(scope, pg, plan) && resolve_plan(scope, pg, plan, &plan->warnings);
}

bool planner_resolve(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage) {
    plan->format = PLAN_FORMAT;
    if (!inputs_check_stored(scope, plan))
        return false;
    pg_later(scope, pg, "SAVEPOINT planning");
    if (!resolve(scope, pg, plan, storage)) {
        // A wait for a lock says nothing about the job.
        bool waited =
            text_equal(scope->error.sqlstate, "57014") || text_equal(scope->error.sqlstate, "55P03");
        if (scope->error.kind == ERROR_SQL && !waited)
            scope->error.kind = ERROR_USAGE;
        return false;
    }
    pg_later(scope, pg, "ROLLBACK TO planning");
    pg_later(scope, pg, "RELEASE planning");
    session_enter(scope, pg, plan);
    return true;
}

void planner_create_tables(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run) {
    struct plan first = *plan_first_step(plan);
    first.run = run;
    if (first.undo_table)
        undo_create_table(scope, pg, &first);
}
