// Finds a restored copy of a database that shares Redis with its original. The two have the same runs, so
// each one's workers take the other's messages, and a pause of one holds both.
#pragma once

#include "pg/pg.h"
#include "redis/redis.h"

struct instance {
    const char *id; // "ORIGIN:OID STARTED NAME": a copy has the same origin, and differs in the rest
    int64_t uptime_ms;
};

// Asks with the next round trip; copies_instance then reads the rows. The schema must exist.
const struct rows *copies_ask(struct scope *scope, struct pg *pg);
struct instance copies_instance(const struct rows *rows);

struct copy {
    const char *name; // in PostgreSQL; NULL if there is no copy
    int64_t seen_ms_ago;
};

// Looks among the databases whose workers used Redis in the last hour, for one with the same origin as one of
// `ours` that is none of them. So shards that were cloned from one another are no finding.
bool copies_find(struct scope *scope, struct redis *redis, const struct instance *ours, size_t count,
                 struct copy *out);
