#include "engine/schedule/planning.h"

#include "plan/arguments.h"
#include "plan/session.h"
#include "planner/planner.h"
#include "planner/settings_check.h"

static bool make_plan(struct scope *scope, struct pg *pg, const struct run *run) {
    const struct plan *stored = &run->plan;
    struct plan plan = {0};
    plan_set_session(scope, &plan, stored->origin_session);
    json_t *settings = run->given_settings;
    json_t *given;
    if (!job_parse(scope, stored->job.name, stored->job.file, stored->job.source, false, &plan.job))
        return false;
    session_enter(scope, pg, &plan);
    json_object_update_missing(settings, plan.job.settings);
    if (!arguments_resolve(scope, pg, &plan, stored->values, &given) ||
        !planner_resolve(scope, pg, &plan, run->id) || !settings_check(scope, pg, settings))
        return false;
    planner_create_tables(scope, pg, &plan, run->id);
    run_save_plan(scope, pg, run->id, &plan);
    run_save_settings(scope, pg, run->id, settings);
    return true;
}

bool planning_turn(struct fence *fence, struct turns *next) {
    struct scope *scope = fence->scope;
    if (!fence_renew(fence, (struct transaction){0}) || !fence_lock_run(fence))
        return false;
    if (!make_plan(scope, fence->pg, &fence->run)) {
        if (scope->error.kind == ERROR_USAGE)
            scope->error.kind = ERROR_FATAL;
        return false;
    }
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return fence_commit(fence, next);
}
