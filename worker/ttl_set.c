#include "ttl_set.h"

#include "util/clock.h"

static void drop_expired(struct ttl_set *ttl_set) {
    const char *text;
    json_t *until_ms;
    void *next;
    json_object_foreach_safe(ttl_set->until_ms, next, text, until_ms) {
        if (json_integer_value(until_ms) <= clock_ms())
            json_object_del(ttl_set->until_ms, text);
    }
}

bool ttl_set_add(struct ttl_set *ttl_set, const char *text, int64_t duration_ms) {
    drop_expired(ttl_set);
    if (json_object_get(ttl_set->until_ms, text))
        return false;
    if (!ttl_set->until_ms)
        ttl_set->until_ms = json_object();
    json_object_set_new_nocheck(ttl_set->until_ms, text, json_integer(clock_ms() + duration_ms));
    return true;
}

struct strings ttl_set_list(struct scope *scope, struct ttl_set *ttl_set) {
    drop_expired(ttl_set);
    struct strings texts = {0};
    for (void *at = json_object_iter(ttl_set->until_ms); at;
         at = json_object_iter_next(ttl_set->until_ms, at))
        strings_add(scope, &texts, json_object_iter_key(at));
    return texts;
}

void ttl_set_free(struct ttl_set *ttl_set) {
    json_decref(ttl_set->until_ms);
    ttl_set->until_ms = NULL;
}
