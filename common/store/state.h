// The states of runs and lanes, and the names under which they are stored and shown.
#pragma once

#include <jansson.h>
#include <stdbool.h>

enum run_state {
    RUN_NONE,
    RUN_WAITING,
    RUN_QUEUED,
    RUN_RUNNING,
    RUN_THROTTLED, // only in reports, like the next
    RUN_PAUSED,
    RUN_SUCCEEDED,
    RUN_PARTIAL,
    RUN_FAILED,
    RUN_CANCELLED,
    RUN_UNDOING,
    RUN_UNDONE,
    RUN_ACCEPTED,
    RUN_STATE_END,
};

enum lane_state {
    LANE_PENDING,
    LANE_OPEN,
    LANE_DONE,
    LANE_FAILED,
};

enum lane_hold {
    HOLD_NONE,
    HOLD_WAITING,
    HOLD_THROTTLED,
    HOLD_RETRYING,
};

// The name of RUN_NONE and of HOLD_NONE is NULL, and a name that is not known reads as these.
const char *run_state_name(enum run_state state);
enum run_state run_state_parse(const char *name);
const char *lane_state_name(enum lane_state state);
const char *lane_hold_name(enum lane_hold hold);
enum lane_hold lane_hold_parse(const char *name);

// The state in a run's report.
enum run_state run_state_of(const json_t *report);
// It has ended with nothing left to do.
bool run_state_is_complete(enum run_state state);
// It has ended short of that, and `retry` can go on with it.
bool run_state_is_stopped(enum run_state state);
// Gates and the jobs that come after it may go on.
bool run_state_passes(enum run_state state);
