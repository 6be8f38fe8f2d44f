// A thread that takes one turn at a time, on connections of its own, and reports to the loop.
#pragma once

#include "cli/config.h"
#include "engine/turn.h"

#include <uv.h>

struct runner;

// Called on the loop.
typedef void runner_callback(void *context, const struct turn_result *result);

// NULL if the system has no thread to spare.
struct runner *runner_new(uv_loop_t *loop, const struct config *config, runner_callback *on_result,
                          void *context);
// `scope` is the runner's until it calls back, and then holds the turn. `database` indexes the configuration.
void runner_take(struct runner *runner, struct scope *scope, size_t database, const struct turn *turn);
// Only between turns.
void runner_close(struct runner *runner);
