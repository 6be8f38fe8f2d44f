#include "engine/turn.h"

#include "engine/gate/gate.h"
#include "engine/recovery/recovery.h"
#include "engine/schedule/planning.h"
#include "engine/step/concurrent.h"
#include "engine/step/step.h"
#include "util/clock.h"

static bool check_gates(struct fence *fence, struct hold *hold, struct turn_result *result) {
    const struct lane *lane = &fence->lane;
    bool begun = fence->run.scan.begun;
    if (lane->tenant)
        begun = lane->scan.begun;
    enum gate_occasion occasion = BEFORE_BATCH;
    if (begun && !window_in_hand(&lane->window))
        occasion = BETWEEN_WINDOWS;
    return gates_check_lane(fence, occasion, hold, result);
}

// One turn, from BEGIN to COMMIT. An index that is owed asks the gates itself, as not all may keep it away.
static bool take(struct fence *fence, struct batch *batch, const struct seat_listener *listener,
                 struct turn_result *result) {
    fence->entered_us = clock_us();
    if (!fence_enter(fence, (struct transaction){.repeatable_read = true}))
        return false;
    result->spare_seats = fence->spare_seats;
    if (listener)
        listener->on_answer(listener->context, fence->spare_seats >= 0);
    if (planning_is_due(fence))
        return planning_turn(fence, result);
    if (concurrent_is_owed(&fence->run))
        return concurrent_turn(fence, result);
    pg_limit(fence->scope, fence->pg, batch_transaction(&fence->run.plan, &fence->run.settings));
    struct hold hold;
    if (!check_gates(fence, &hold, result))
        return false;
    if (hold.wait_ms)
        return hold_record(fence, hold, result);
    return step_take_turn(fence, batch, result);
}

struct turn_result turn_take(struct scope *scope, struct pg *pg, const char *jobs_folder,
                             const struct turn *turn, const struct seat_listener *listener) {
    struct fence fence = {.scope = scope, .pg = pg, .jobs_folder = jobs_folder, .turn = turn};
    struct batch batch = {0};
    struct turn_result result = {.outcome = TURN_MOVED};
    if (!take(&fence, &batch, listener, &result)) {
        result = (struct turn_result){.outcome = TURN_MOVED, .warning = result.warning};
        recovery_respond(&fence, &batch, &result);
    }
    // Its end may have to wait for its indexes.
    if (fence.run.active)
        result.ended = RUN_NONE;
    scope_clear_error(scope);
    return result;
}
