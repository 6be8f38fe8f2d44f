// Why a lane may not go on just now, and how that is recorded.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

struct hold {
    enum turn_outcome outcome;
    enum lane_hold kind; // HOLD_NONE if there is nothing to record
    const char *reason;
    int64_t wait_ms; // 0: the lane is not held
    bool own;        // it concerns this lane alone, so another tenant may have its place
};

// The usual holds: for something that is due, and for the server's or the application's sake.
struct hold hold_waiting(const char *reason);
struct hold hold_throttled(const char *reason);

// Puts the hold on the lane, which is yet to be saved, and in the result.
void hold_apply(struct hold hold, struct lane *lane, struct turn_result *result);
// Ends a turn that is held: rolls back, and records the hold unless the lane has it already.
bool hold_record(struct fence *fence, struct hold hold, struct turn_result *result);
