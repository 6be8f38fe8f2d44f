// A thread that takes one turn at a time, and reports to the loop.
#pragma once

#include "engine/turn.h"
#include "pool.h"

#include <uv.h>

struct runner;

// Called on the loop.
struct runner_callbacks {
    void (*on_seat)(void *context, bool seated); // not for a turn that fails before it has asked for one
    void (*on_result)(void *context, const struct turn_result *result);
    void *context;
};

// NULL if the system has no thread to spare.
struct runner *runner_new(uv_loop_t *loop, const char *jobs_folder, struct runner_callbacks callbacks);
// `scope` and `connection` are the runner's until it has given the result, which the scope holds.
void runner_take(struct runner *runner, struct scope *scope, struct connection *connection,
                 const struct turn *turn);
// Only between turns.
void runner_close(struct runner *runner);
