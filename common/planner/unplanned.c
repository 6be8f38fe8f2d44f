#include "planner/unplanned.h"

#include "plan/arguments.h"
#include "planner/planner.h"
#include "render/session.h"

bool unplanned_resolve(struct scope *scope, struct pg *pg, const struct run *run, struct plan *out) {
    const struct plan *stored = &run->plan;
    *out = (struct plan){0};
    plan_set_session(scope, out, stored->origin_session);
    if (!job_parse(scope, stored->job.name, stored->job.file, stored->job.source, false, &out->job))
        return false;
    out->job.per_batch |= stored->job.per_batch;
    session_enter(scope, pg, out);
    json_object_update_missing(run->given_settings, out->job.settings);
    json_t *given;
    return arguments_resolve(scope, pg, out, stored->values, &given) &&
           planner_resolve(scope, pg, out, run->id, run->given_settings);
}

bool unplanned_complete(struct scope *scope, struct pg *pg, struct run *run) {
    if (!run->plan.unplanned)
        return true;
    struct plan plan;
    pg_begin(scope, pg, (struct transaction){0});
    bool resolved = unplanned_resolve(scope, pg, run, &plan);
    pg_rollback(scope, pg);
    if (!resolved)
        return false;
    run->plan = plan;
    if (plan.step_count)
        run->plan = plan.steps[plan.step_count - 1];
    run->plan.run = run->id;
    return true;
}
