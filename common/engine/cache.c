#include "engine/cache.h"

#include "pg/address.h"
#include "util/clock.h"

#include <pthread.h>

enum {
    GENERATION_MS = 10 * 60 * 1000
};

// Entries are stored in the young generation, and dropped with the old one.
static struct {
    pthread_mutex_t mutex;
    json_t *young, *old;
    int64_t born_ms;
} cache = {.mutex = PTHREAD_MUTEX_INITIALIZER};

static void age(void) {
    if (cache.young && clock_ms() - cache.born_ms < GENERATION_MS)
        return;
    json_decref(cache.old);
    cache.old = cache.young;
    cache.young = json_object();
    cache.born_ms = clock_ms();
}

const char *cache_key(struct scope *scope, const struct pg *pg, const char *run, const char *topic) {
    return scope_format(scope, "%s %s %s", run, topic, pg_address(pg));
}

void cache_load(struct scope *scope, const char *key, const struct member *members, void *record) {
    pthread_mutex_lock(&cache.mutex);
    const json_t *stored = json_object_get(cache.young, key);
    if (!stored)
        stored = json_object_get(cache.old, key);
    json_t *copy = json_deep_copy(stored);
    pthread_mutex_unlock(&cache.mutex);
    record_from_json(scope, members, scope_json(scope, copy), record);
}

void cache_store(struct scope *scope, const char *key, const struct member *members, const void *record) {
    json_t *copy = json_deep_copy(record_to_json(scope, members, record));
    pthread_mutex_lock(&cache.mutex);
    age();
    json_object_set_new_nocheck(cache.young, key, copy);
    pthread_mutex_unlock(&cache.mutex);
}
