#include "pool.h"

#include "util/clock.h"

#include <stdlib.h>
#include <string.h>

enum {
    IDLE_MS = 5000
};

struct connection pool_take(struct pool *pool) {
    if (pool->count)
        return pool->idle[--pool->count];
    return (struct connection){.pg = pg_new(pool->url, pool->schema)};
}

void pool_put(struct pool *pool, struct connection connection) {
    struct connection *longer = realloc(pool->idle, (pool->count + 1) * sizeof *longer);
    if (!longer)
        abort();
    connection.idle_since_ms = clock_ms();
    pool->idle = longer;
    pool->idle[pool->count++] = connection;
}

void pool_close_old(struct pool *pool) {
    while (pool->count && clock_ms() - pool->idle[0].idle_since_ms >= IDLE_MS) {
        pg_free(pool->idle[0].pg);
        memmove(pool->idle, pool->idle + 1, --pool->count * sizeof *pool->idle);
    }
}

void pool_close_all(struct pool *pool) {
    while (pool->count)
        pg_free(pool->idle[--pool->count].pg);
    free(pool->idle);
    pool->idle = NULL;
}
