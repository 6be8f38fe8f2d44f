#include "store/state.h"

#include "util/json.h"

static const char *const run_states[] = {
    [RUN_WAITING] = "waiting",     [RUN_QUEUED] = "queued", [RUN_RUNNING] = "running",
    [RUN_THROTTLED] = "throttled", [RUN_PAUSED] = "paused", [RUN_SUCCEEDED] = "succeeded",
    [RUN_PARTIAL] = "partial",     [RUN_FAILED] = "failed", [RUN_CANCELLED] = "cancelled",
    [RUN_UNDOING] = "undoing",     [RUN_UNDONE] = "undone", [RUN_ACCEPTED] = "accepted"};
static const char *const lane_states[] = {
    [LANE_PENDING] = "pending", [LANE_OPEN] = "open", [LANE_DONE] = "done", [LANE_FAILED] = "failed"};
static const char *const lane_holds[] = {
    [HOLD_WAITING] = "waiting", [HOLD_THROTTLED] = "throttled", [HOLD_RETRYING] = "retrying"};

static size_t position(const char *const *names, size_t count, const char *name) {
    for (size_t i = 0; i < count; i++)
        if (text_equal(names[i], name))
            return i;
    return 0;
}

const char *run_state_name(enum run_state state) {
    return run_states[state];
}

enum run_state run_state_parse(const char *name) {
    return (enum run_state)position(run_states, COUNT_OF(run_states), name);
}

const char *lane_state_name(enum lane_state state) {
    return lane_states[state];
}

const char *lane_hold_name(enum lane_hold hold) {
    return lane_holds[hold];
}

enum lane_hold lane_hold_parse(const char *name) {
    return (enum lane_hold)position(lane_holds, COUNT_OF(lane_holds), name);
}

enum run_state run_state_of(const json_t *report) {
    return run_state_parse(json_get_text(report, "state"));
}

bool run_state_is_complete(enum run_state state) {
    return state == RUN_SUCCEEDED || state == RUN_UNDONE;
}

bool run_state_is_stopped(enum run_state state) {
    return state == RUN_FAILED || state == RUN_PARTIAL || state == RUN_CANCELLED || state == RUN_ACCEPTED;
}

bool run_state_passes(enum run_state state) {
    return state == RUN_SUCCEEDED || state == RUN_ACCEPTED;
}
