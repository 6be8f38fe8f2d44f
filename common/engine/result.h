// How a turn went, and what follows it.
#pragma once

#include "store/lanes.h"
#include "store/state.h"
#include "store/turns.h"

enum turn_outcome {
    TURN_BATCH,     // a batch was committed
    TURN_MOVED,     // bookkeeping alone: a lane opened or ended, or a batch is being narrowed down
    TURN_WAITING,   // for `at`, `window`, @after, @ready or @catch-up
    TURN_THROTTLED, // by the server's health, the throttle query or a lock
    TURN_PAUSED,    // by a pause recorded in PostgreSQL
    TURN_RETRY,     // an attempt was spent
    TURN_GAVE_UP,   // the lane failed, and with it the run unless the lane is a tenant's
    TURN_STALE,  // the lane is elsewhere or closed, or the run has ended or does not exist; nothing changed
    TURN_ABSENT, // this process lacks the run's C job or program; another may have it
    TURN_OUTAGE, // PostgreSQL is down; a COMMIT in flight may have taken effect, which the fence will tell
};

struct turn_result {
    enum turn_outcome outcome;
    // What follows: this lane's next turn unless it closed, and any lanes that opened. None if stale.
    struct turns next;
    const char *reason; // for every outcome from TURN_WAITING on; else NULL
    // With an `error`, and for TURN_RETRY, TURN_GAVE_UP and TURN_OUTAGE: what may be said outside PostgreSQL
    // (util/redact.h).
    const char *redacted;
    bool reason_is_new;   // the lane was not already held in this way, so it is worth a log line
    const char *warning;  // worth one log line for each run and process, or NULL
    bool started;         // the run, or its undo, began in this turn
    enum run_state ended; // the state in which the run ended in this turn, or RUN_NONE
    const char *error;    // why, if it failed
    int64_t spare_seats;  // as the turn began; negative if it had none: see engine/seat.h
    int64_t rows_scanned, rows_changed, rows_skipped;
    double batch_ms;
};

static inline void turn_result_report(struct turn_result *result, const struct tally *added) {
    if (added->batches)
        result->outcome = TURN_BATCH;
    result->rows_scanned = added->scanned;
    result->rows_changed = added->changed;
    result->batch_ms = added->batch_ms;
}
