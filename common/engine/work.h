// One turn under way, as the parts of the engine hand it to each other, and the fence that guards it.
// Not for use outside this folder.
#pragma once

#include "engine/lane.h"
#include "engine/step.h"

// Why a lane may not go on just now.
struct hold {
    enum step_outcome outcome;
    const char *name; // for lanes.hold; NULL if there is nothing to record
    const char *reason;
    int64_t wait_ms;
    bool own; // it concerns this lane alone, so another tenant may have its place
};

struct work {
    struct scope *scope;
    struct pg *pg;
    const char *jobs_folder;
    const struct turn *turn;

    // As read at the fence.
    struct run run;
    struct lane lane;
    int64_t lanes_open;
    bool crowded;          // `lanes` has been lowered, and this lane is one too many
    const char *paused_by; // a flag
    const struct rows *replicas;

    const struct rows *visit; // this transaction, as pruning.h notes it
    struct batch *batch;      // NULL until one has begun
    struct hold hold;         // its wait is 0 unless a gate stopped the turn
    bool settled;             // `step` says already why the turn stopped
    struct step step;
};

// Opens a transaction, locks the lane's row, compares its seq with the turn's, and reads the lane and its
// run. Until that transaction ends, nobody else can take this turn; once it has saved the lane, nobody ever
// can.
bool work_enter(struct work *work, struct transaction transaction);
// Locks the run's row as well, and reads it afresh.
bool work_lock_run(struct work *work);
// Puts the job's limits and search path in force.
void work_limit(const struct work *work, int64_t timeout_ms);
// A batch of this lane, with no range yet.
struct batch *work_new_batch(struct work *work);
struct walk work_walk(const struct work *work);

// Saves the lane and commits. With the run locked, `with_crew` also lets the lane close and others open.
bool work_commit(struct work *work, bool with_crew);
// Has the same turn taken again, after a wait.
void work_repeat(struct work *work, int64_t wait_ms);
