#include "engine/schedule/planning.h"

#include "engine/gate/calendar.h"
#include "engine/hold.h"
#include "plan/run_table.h"
#include "planner/continuity.h"
#include "planner/planner.h"
#include "planner/unplanned.h"
#include "render/session.h"
#include "render/stored_parts.h"
#include "store/lane_plans.h"

bool planning_is_due(const struct fence *fence) {
    const struct plan *plan = &fence->run.plan;
    bool lacks_own_plan = fence->lane.tenant && plan->job.by_schema && !plan->schemas.name;
    return !fence->paused_by && (plan->unplanned || plan->schemas.outdated || lacks_own_plan);
}

static bool plan_run(struct scope *scope, struct pg *pg, const struct run *run) {
    struct plan plan;
    if (!unplanned_resolve(scope, pg, run, &plan))
        return false;
    run_save_plan(scope, pg, run->id, &plan);
    planner_create_tables(scope, pg, &plan, run->id);
    run_save_settings(scope, pg, run->id, run->given_settings);
    return true;
}

// After `retry --reload`, a lane that has done some rows must be able to go on from them.
static bool check_lane_goes_on(struct fence *fence, const struct lane_plan *stored, const struct plan *plan,
                               int64_t *place) {
    struct lane *lane = &fence->lane;
    struct standing standing = {&fence->run.plan, stored->plan, stored->fingerprint, lane->scan.begun,
                                stored->place};
    if (!stored->untouched && fence->run.phase == PHASE_WALK) {
        *place = continuity_place(standing);
        if (!standing.begun)
            stored_parts_drop(fence->scope, fence->pg, standing.step);
        return continuity_check(fence->scope, fence->pg, standing, plan);
    }
    lane->scan = (struct scan){0};
    lane->window = (struct window){0};
    return run_tables_drop_derived(fence->scope, fence->pg, plan->storage);
}

static bool plan_lane(struct fence *fence) {
    struct scope *scope = fence->scope;
    struct pg *pg = fence->pg;
    const struct lane *lane = &fence->lane;
    struct run list;
    struct lane_plan stored;
    struct plan plan;
    int64_t place = 0;
    const char *storage = scope_format(scope, "lane%d_%s", lane->number, fence->run.id);
    if (!run_read(scope, pg, fence->run.id, &list) ||
        !lane_plan_read(scope, pg, list.id, lane->number, &stored) ||
        !planner_resolve_schema(scope, pg, &list.plan, lane->tenant, storage, &list.settings, &plan) ||
        (stored.plan && !check_lane_goes_on(fence, &stored, &plan, &place)))
        return false;
    if (list.phase == PHASE_VERIFY && plan.step_count)
        place = (int64_t)plan.step_count - 1;
    lane_plan_save(scope, pg, list.id, lane->number, plan_to_json(scope, &plan), place);
    return true;
}

static bool make_plan(struct fence *fence) {
    if (!fence->run.plan.unplanned) {
        session_enter(fence->scope, fence->pg, &fence->run.plan);
        return plan_lane(fence);
    }
    return fence_lock_run(fence) && plan_run(fence->scope, fence->pg, &fence->run);
}

// Planning reads rows, as for @derive, so it waits for earlier jobs as the batches do.
bool planning_turn(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const char *reason = NULL;
    if (fence->run.plan.unplanned &&
        !calendar_check_lane(scope, fence->pg, &fence->run, &fence->lane, &reason))
        return false;
    if (reason)
        return hold_record(fence, hold_waiting(reason), result);
    if (!fence_renew(fence, (struct transaction){0}))
        return false;
    if (!make_plan(fence)) {
        if (scope->error.kind == ERROR_USAGE)
            scope->error.kind = ERROR_FATAL;
        return false;
    }
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return fence_commit(fence, &result->next);
}
