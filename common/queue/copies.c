#include "queue/copies.h"

#include "queue/script.h"

#include <string.h>

const struct rows *copies_ask(struct scope *scope, struct pg *pg) {
    return pg_later(scope, pg,
                    "SELECT format('%s:%s %s %s', identity, oid, extract(epoch FROM started), datname) AS id,"
                    " (extract(epoch FROM clock_timestamp() - started) * 1000)::bigint AS uptime_ms"
                    " FROM {schema}.pause_counter, pg_database, pg_postmaster_start_time() started"
                    " WHERE datname = current_database()");
}

struct instance copies_instance(const struct rows *rows) {
    if (!rows->count)
        return (struct instance){0};
    return (struct instance){rows_text(rows, 0, "id"), rows_integer(rows, 0, "uptime_ms")};
}

static bool share_up_to(const char *one, const char *other, char end) {
    size_t length = (size_t)(strchrnul(one, end) - one);
    return strncmp(one, other, length) == 0 && other[length] == end;
}

static const char *name_in(const char *instance) {
    const char *started = strchr(instance, ' ');
    const char *name = started ? strchr(started + 1, ' ') : NULL;
    return name ? name + 1 : instance;
}

// As it is now, or as it was before its server restarted.
static bool is_itself(const struct instance *own, const char *instance, int64_t seen_ms_ago) {
    return text_equal(own->id, instance) ||
           (share_up_to(own->id, instance, ' ') && seen_ms_ago >= own->uptime_ms);
}

static bool is_copy(const struct instance *ours, size_t count, const char *instance, int64_t seen_ms_ago) {
    bool same_origin = false;
    for (size_t i = 0; i < count; i++) {
        if (is_itself(&ours[i], instance, seen_ms_ago))
            return false;
        same_origin |= share_up_to(ours[i].id, instance, ':');
    }
    return same_origin;
}

bool copies_find(struct scope *scope, struct redis *redis, const struct instance *ours, size_t count,
                 struct copy *out) {
    json_t *ages = script_read(scope, redis, SCRIPT_DATABASES, json_object());
    *out = (struct copy){0};
    const char *instance;
    json_t *age;
    json_object_foreach(ages, instance, age) {
        int64_t seen_ms_ago = (int64_t)json_number_value(age);
        if (is_copy(ours, count, instance, seen_ms_ago) && (!out->name || seen_ms_ago < out->seen_ms_ago))
            *out = (struct copy){name_in(instance), seen_ms_ago};
    }
    return ages != NULL;
}
