// What the parts of the worker's loop share. Only the loop's thread touches it.
#pragma once

#include "pool.h"
#include "queue/roster.h"
#include "reconciler.h"
#include "redis/link.h"
#include "ttl_set.h"

struct database {
    const char *name;
    struct reconciler *reconciler;
    struct pool pool;
    int64_t outages; // turns in a row that have met one
    int64_t last_outage_ms;
    int64_t refusals;         // of a seat, lately
    int64_t crowded_until_ms; // no further turn asks for one until then
};

struct worker {
    struct scope *scope; // its error is why the worker stops
    const struct config *config;
    const char *prefix;
    struct roster_entry identity;
    int64_t lease_ms;

    uv_loop_t loop;
    struct link *link;
    struct outage redis;
    bool redis_works;           // from a good heartbeat until any call fails
    struct database *databases; // as in the configuration
    struct ttl_set told;        // what has been logged lately
    bool draining;
    // Has the loop look at its state: a reconciler has something to say, or a slot fell free in a drain.
    uv_async_t news;
};
