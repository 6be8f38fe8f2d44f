// The daemon's loop: start-up, heartbeats, signals and the drain.
#pragma once

#include "cli/config.h"
#include "redis/target.h"

struct worker_options {
    int concurrency;
    struct strings queues;
    int64_t lease_ms;
};

// Runs until a signal has drained it, or until a server turns out to refuse it at start-up.
bool worker_run(struct scope *scope, const struct config *config, const struct redis_target *target,
                const struct worker_options *options);
