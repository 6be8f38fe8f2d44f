// What must hold before a lane may work. Each gate is one file and one row of GATES. Those that watch the
// server are built on signal.h.
#pragma once

#include "engine/hold.h"

enum gate_occasion {
    BEFORE_BATCH = 1,
    BETWEEN_WINDOWS = 2,   // a lane then only keeps its books, so it may finish while the run is throttled
    BEFORE_READING = 4,    // a batch of `check --verify`
    IN_CHECKUP = 8,        // `doctor` asks what a new run would meet
    BEFORE_LONG_WORK = 16, // an index build, or a piece of a key list
};

// They are asked in this order, and the first that holds the lane ends the round.
#define GATES(GATE)                                                                                          \
    GATE(pause, BEFORE_BATCH | BEFORE_LONG_WORK | BETWEEN_WINDOWS | BEFORE_READING)                          \
    GATE(rest, BEFORE_BATCH | BETWEEN_WINDOWS)                                                               \
    GATE(interruptions, BEFORE_BATCH | BETWEEN_WINDOWS)                                                      \
    GATE(calendar, BEFORE_BATCH | BEFORE_LONG_WORK)                                                          \
    GATE(stop_after, BEFORE_BATCH)                                                                           \
    GATE(seat, BEFORE_BATCH | BETWEEN_WINDOWS)                                                               \
    GATE(replica_lag, BEFORE_BATCH | BEFORE_LONG_WORK | BEFORE_READING | IN_CHECKUP)                         \
    GATE(throttle, BEFORE_BATCH | BEFORE_LONG_WORK | BEFORE_READING)                                         \
    GATE(ready, BEFORE_BATCH)                                                                                \
    GATE(consumer_lag, BEFORE_BATCH | BEFORE_LONG_WORK | IN_CHECKUP)                                         \
    GATE(archive_lag, BEFORE_BATCH | BEFORE_LONG_WORK | IN_CHECKUP)                                          \
    GATE(wraparound, BEFORE_BATCH | BEFORE_LONG_WORK)                                                        \
    GATE(slot_use, BEFORE_BATCH | BEFORE_LONG_WORK | IN_CHECKUP)                                             \
    GATE(wal_rate, BEFORE_BATCH | BEFORE_LONG_WORK)                                                          \
    GATE(long_work, BEFORE_LONG_WORK)                                                                        \
    GATE(long_work_again, BEFORE_BATCH)                                                                      \
    GATE(spare_core, BEFORE_BATCH | BETWEEN_WINDOWS)                                                         \
    GATE(pruning, BEFORE_BATCH)

struct gate_call {
    struct scope *scope;
    struct pg *pg; // in an open transaction
    const struct run *run;
    struct lane *lane;
    struct fence *fence;             // for BEFORE_BATCH
    const char *paused_by;           // a flag
    bool second_lane;                // another carries the run on if this one is held
    const char *warning;             // what the gates have to say besides
    struct strings lasting_warnings; // those of them that the run's status is to show
};

// A gate sets `*hold` if the lane must wait, and else leaves it alone.
typedef bool gate_function(struct gate_call *call, struct hold *hold);

#define GATE_DECLARATION(name, occasions) gate_function gate_##name;
GATES(GATE_DECLARATION)

void gate_warn(struct gate_call *call, const char *warning);

// The wait of `*hold` is 0 if the lane may go on.
bool gates_check(struct gate_call *call, enum gate_occasion occasion, struct hold *hold);
// The same for the fence's lane, in its transaction, which must be under the job's settings.
bool gates_check_lane(struct fence *fence, enum gate_occasion occasion, struct hold *hold,
                      struct turn_result *result);
