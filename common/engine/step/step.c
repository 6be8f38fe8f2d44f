#include "engine/step/step.h"

#include "engine/schedule/phase.h"
#include "engine/step/concurrent.h"

// Verifying and undoing are walks, whatever the step was.
static enum step_kind kind_in_hand(const struct run *run) {
    return run->phase == PHASE_WALK ? run->plan.step.kind : STEP_WALK;
}

// In a turn of its own, as a materialization may take hours, and must not keep the run's row locked.
static bool start_run(struct fence *fence, struct turn_result *result) {
    const struct run *run = &fence->run;
    if (!fence_renew(fence, (struct transaction){0}) || !fence_lock_run(fence))
        return false;
    run_set_clock(fence->scope, fence->pg, run->id);
    if (kind_in_hand(run) != STEP_WALK && !run->started) {
        run_begin_phase(fence->scope, fence->pg, run, 0);
        result->started = true;
    }
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return fence_commit(fence, &result->next);
}

bool step_take_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    static bool (*const turns[])(struct fence *, struct batch *,
                                 struct turn_result *) = {[STEP_WALK] = walk_turn,
                                                          [STEP_MATERIALIZE] = materialize_turn,
                                                          [STEP_STATEMENT] = statement_turn,
                                                          [STEP_DDL] = ddl_turn,
                                                          [STEP_SCAN] = scan_turn,
                                                          [STEP_FILL] = fill_turn,
                                                          [STEP_WAIT] = wait_turn};
    const struct plan *plan = &fence->run.plan;
    if (plan->generated && !plan->now)
        return start_run(fence, result);
    if (kind_in_hand(&fence->run) == STEP_WALK && concurrent_is_due(fence))
        return concurrent_turn(fence, result);
    return turns[kind_in_hand(&fence->run)](fence, batch, result);
}

bool step_finish(struct fence *fence, struct turn_result *result) {
    struct lane *lane = &fence->lane;
    if (!fence_lock_run(fence))
        return false;
    pg_limit(fence->scope, fence->pg, batch_transaction(&fence->run.plan, &fence->run.settings));
    lane_set_hold(lane, HOLD_NONE, NULL, 0);
    lane->attempt = 0;
    if (!lane->tenant)
        lane->state = LANE_DONE;
    bool ended = lane->tenant ? phase_end_tenant(fence) : phase_end(fence, &result->ended);
    return ended && fence_commit_and_refill(fence, &result->next);
}
