// The lock on a lane's row that makes a turn count once, and what is read under it.
#pragma once

#include "source/source.h"
#include "store/lanes.h"

// Set the first four fields.
struct fence {
    struct scope *scope;
    struct pg *pg;
    const char *jobs_folder;
    const struct turn *turn;

    int64_t entered_us; // when the turn began
    struct run run;
    struct lane lane;
    int64_t lanes_resting; // others, for want of a core
    int64_t lanes_at_work; // this one, and the rest of those that are open
    bool second_lane;      // another is not held, and this one is, or is not the first
    bool crowded;          // `lanes` has been lowered, and this lane is one too many
    bool tables_changed;   // since the run's fingerprint was last checked
    const char *paused_by; // a flag
    int64_t spare_seats;   // negative if the transaction has no seat within max-batches
};

enum {
    FENCE_WAIT_MS = 250 // for a lane that another process holds
};

// Opens a transaction, locks the lane's row, compares its seq with the turn's, and reads the lane and its
// run. Until that transaction ends, nobody else can take this turn; once it has saved the lane, nobody ever
// can. Errors are ERROR_STALE, ERROR_BUSY, ERROR_ABSENT and ERROR_OUTAGE.
bool fence_enter(struct fence *fence, struct transaction transaction);
// Rolls back, and takes the same lock in a new transaction. What was read is kept.
bool fence_renew(struct fence *fence, struct transaction transaction);
// The same, under the job's settings and limits, for a batch. If its seat was taken meanwhile, it waits a
// little for another.
bool fence_renew_for_job(struct fence *fence, struct transaction transaction);
// Locks the run's row as well, and reads it afresh.
bool fence_lock_run(struct fence *fence);

// Makes `batch` one of this lane, with no range yet, and gives its source.
const struct source *fence_open_batch(struct fence *fence, struct batch *batch);

// Saves the lane, commits, and adds the lane's next turn.
bool fence_commit(struct fence *fence, struct turns *next);
// The same with the run locked: the lane may also close, and others open.
bool fence_commit_and_refill(struct fence *fence, struct turns *next);
// The same turn again, after a wait.
struct turns fence_repeat(const struct fence *fence, int64_t wait_ms);
