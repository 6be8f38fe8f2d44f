// A worker's connections to one database that no turn is using. Only the loop's thread touches it.
#pragma once

#include "pg/pg.h"

struct connection {
    struct pg *pg; // NULL: none
    bool worked;   // its last turn met no outage
    int64_t idle_since_ms;
};

struct pool {
    const char *url, *schema;
    struct connection *idle; // the one that was used last is last
    size_t count;
};

// The one that was used last, so that a light load keeps to a few; else a new one.
struct connection pool_take(struct pool *pool);
void pool_put(struct pool *pool, struct connection connection);
// Closes those that have been idle for some seconds.
void pool_close_old(struct pool *pool);
void pool_close_all(struct pool *pool);
