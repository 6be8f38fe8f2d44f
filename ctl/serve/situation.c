#include "serve/situation.h"

#include "queue/flags.h"
#include "queue/queue.h"
#include "queue/roster.h"
#include "util/json.h"

static json_t *workers_json(struct roster roster) {
    json_t *workers = json_array();
    for (size_t i = 0; i < roster.count; i++)
        json_array_append_new(workers, roster_entry_json(&roster.items[i]));
    return workers;
}

static json_t *messages_json(struct queue_depths depths) {
    json_t *queues = json_array();
    for (size_t i = 0; i < depths.count; i++)
        json_array_append_new(queues, json_pack("{so sI}", "name", json_from_text(depths.items[i].queue),
                                                "messages", (json_int_t)depths.items[i].messages));
    return json_pack("{so sI sI sI}", "queues", queues, "leased", (json_int_t)depths.leased, "retry",
                     (json_int_t)depths.retry, "dead", (json_int_t)depths.dead);
}

static bool add_redis(struct scope *scope, struct redis *redis, json_t *situation) {
    struct roster roster = {0};
    struct queue_depths depths = {0};
    if (roster_list(scope, redis, &roster) && queue_depths(scope, redis, &depths)) {
        json_object_update_new(situation, json_pack("{sn so so}", "redis_error", "workers",
                                                    workers_json(roster), "messages", messages_json(depths)));
        return true;
    }
    json_object_update_new(situation, json_pack("{so sn sn}", "redis_error",
                                                json_from_text(scope->error.message), "workers", "messages"));
    scope_clear_error(scope);
    return false;
}

bool situation_paused_in_redis(struct scope *scope, struct redis *redis) {
    const char *key = scope_format(scope, "%s:%s", redis_prefix(redis), pause_flag(scope, NULL, NULL));
    return json_integer_value(redis_command(scope, redis, "EXISTS", key)) > 0;
}

// `redis` is NULL if it is down. Either kind of server is enough to tell.
static bool all_is_paused(struct scope *scope, const struct servers *servers, struct redis *redis) {
    const char *flag = pause_flag(scope, NULL, NULL);
    bool paused = redis && situation_paused_in_redis(scope, redis);
    for (size_t i = 0; i < servers->database_count && !paused; i++) {
        struct pauses pauses;
        paused = database_usable(&servers->databases[i]) &&
                 flags_list(scope, redis, servers->databases[i].pg, &pauses) && pauses_find(pauses, flag);
    }
    scope_clear_error(scope);
    return paused;
}

static json_t *databases_json(const struct servers *servers) {
    json_t *databases = json_array();
    for (size_t i = 0; i < servers->database_count; i++) {
        const struct database *database = &servers->databases[i];
        const char *error = database->problem.error.message;
        if (!database->same_as)
            json_array_append_new(
                databases, json_pack("{ss so}", "name", database->name, "error", json_from_text(error)));
    }
    return databases;
}

json_t *situation_read(struct scope *scope, struct servers *servers, struct report_filter filter) {
    json_t *runs = survey_runs(scope, servers, filter);
    json_t *situation =
        scope_json(scope, json_pack("{sO so}", "runs", runs, "databases", databases_json(servers)));
    // A Redis that is silent costs a time-out each time that it is asked.
    struct redis *redis = NULL;
    if (add_redis(scope, servers->redis, situation)) {
        redis = servers->redis;
        survey_consult_redis(scope, servers, runs);
    }
    json_object_set_new(situation, "paused", json_boolean(all_is_paused(scope, servers, redis)));
    return situation;
}
