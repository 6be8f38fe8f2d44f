#include "engine/hold.h"

enum {
    THROTTLE_POLL_MS = 500
};

struct hold hold_waiting(const char *reason) {
    return (struct hold){TURN_WAITING, HOLD_WAITING, reason, LANE_POLL_MS, false};
}

struct hold hold_throttled(const char *reason) {
    return (struct hold){TURN_THROTTLED, HOLD_THROTTLED, reason, THROTTLE_POLL_MS, false};
}

void hold_apply(struct hold hold, struct lane *lane, struct turn_result *result) {
    result->outcome = hold.outcome;
    if (hold.outcome != TURN_MOVED)
        result->reason = hold.reason;
    result->reason_is_new = lane->hold != hold.kind || hold.outcome == TURN_RETRY;
    lane_set_hold(lane, hold.kind, hold.reason, hold.wait_ms);
}

// The turn is for --inline, which has nobody to let it out.
static void repeat_parked(struct parking parking, struct turn *turn) {
    turn->parked = true;
    turn->delay_ms = lane_delay_ms(parking.ms);
}

// The lane has no wait of its own, so that it can go on as soon as its run is let out.
static bool park(struct fence *fence, struct hold hold, struct parking parking, struct turn_result *result) {
    if (!fence_enter(fence, (struct transaction){.lazy_commit = true}) || !fence_lock_run(fence))
        return false;
    hold.wait_ms = 0;
    hold_apply(hold, &fence->lane, result);
    const struct rows *holds = parking_save(fence->scope, fence->pg, fence->run.id, parking);
    if (!fence_commit(fence, &result->next))
        return false;
    if (text_equal(rows_first(holds), "t"))
        repeat_parked(parking, result->next.items);
    return true;
}

bool hold_record(struct fence *fence, struct hold hold, struct turn_result *result) {
    struct lane *lane = &fence->lane;
    bool yields = hold.own && lane->tenant;
    bool known = hold.kind == lane->hold && text_equal(hold.reason, lane->reason);
    pg_rollback(fence->scope, fence->pg);
    if (lane->parking.ms && !(known && lane->parking.holds))
        return park(fence, hold, lane->parking, result);
    if (!hold.kind || (known && !yields)) {
        hold_apply(hold, lane, result);
        result->next = fence_repeat(fence, hold.wait_ms);
        if (lane->parking.ms)
            repeat_parked(lane->parking, result->next.items);
        return true;
    }
    if (!fence_enter(fence, (struct transaction){0}) || !fence_lock_run(fence))
        return false;
    hold_apply(hold, lane, result);
    if (yields)
        return fence_commit_and_refill(fence, &result->next);
    return fence_commit(fence, &result->next);
}
