// The engine's front door: takes one turn of one lane. It knows PostgreSQL and nothing of Redis.
#pragma once

#include "store/turn.h"

enum step_outcome {
    STEP_BATCH,     // a batch was committed
    STEP_MOVED,     // bookkeeping alone: a lane opened or ended, or a batch is being narrowed down
    STEP_WAITING,   // for `at`, `window`, @after, @ready or @catch-up
    STEP_THROTTLED, // by replica lag, the throttle query or a lock
    STEP_PAUSED,    // by a pause recorded in PostgreSQL
    STEP_RETRY,     // an attempt was spent
    STEP_GAVE_UP,   // the lane failed, and with it the run unless the lane is a tenant's
    STEP_STALE,  // the lane is elsewhere or closed, or the run has ended or does not exist; nothing changed
    STEP_ABSENT, // this process lacks the run's C job or program; another may have it
    STEP_OUTAGE, // PostgreSQL is away; a COMMIT in flight may have taken effect, which the fence will tell
};

struct step {
    enum step_outcome outcome;
    // What follows: this lane's next turn unless it closed, and any lanes that opened. None if stale.
    struct turns next;
    const char *reason;  // for every outcome from STEP_WAITING on; else NULL
    bool reason_is_new;  // the lane was not already held in this way, so it is worth a log line
    const char *warning; // worth one log line for each run and process, or NULL
    bool started;        // the run, or its undo, began in this step
    const char *ended;   // the state in which the run ended in this step, or NULL
    const char *error;   // why, if that is "failed"
    int64_t rows_scanned, rows_changed, rows_skipped;
    double batch_ms;
};

// Blocks. Only `job`, `run`, `lane` and `seq` of the turn are trusted to name the lane; all else comes from
// PostgreSQL. It cannot fail: whatever goes wrong is an outcome. The result lives in `scope`.
struct step step_take(struct scope *scope, struct pg *pg, const char *jobs_folder, const struct turn *turn);
