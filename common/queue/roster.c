#include "queue/roster.h"

#include "queue/script.h"
#include "util/json.h"

json_t *roster_entry_json(const struct roster_entry *entry) {
    return json_pack("{so so ss so so si si}", "id", json_from_text(entry->id), "host",
                     json_from_text(entry->host), "version", entry->version, "queues",
                     json_from_strings(entry->queues), "databases", json_from_strings(entry->databases),
                     "concurrency", entry->concurrency, "busy", entry->busy);
}

bool roster_list(struct scope *scope, struct redis *redis, struct roster *out) {
    const json_t *workers = script_read(scope, redis, SCRIPT_ROSTER, json_object());
    *out = (struct roster){0};
    for (size_t i = 0; i < json_array_size(workers); i++) {
        const json_t *worker = json_array_get(workers, i);
        *SCOPE_PUSH(scope, out->items, out->count) = (struct roster_entry){
            .id = json_get_text(worker, "id"),
            .host = json_get_text(worker, "host"),
            .version = json_get_text(worker, "version"),
            .queues = json_to_strings(scope, json_object_get(worker, "queues")),
            .databases = json_to_strings(scope, json_object_get(worker, "databases")),
            .concurrency = (int)json_get_integer(worker, "concurrency"),
            .busy = (int)json_get_integer(worker, "busy"),
            .seen_ms_ago = json_get_integer(worker, "seen_ms_ago"),
        };
    }
    return workers != NULL;
}

bool roster_serves(struct roster roster, const char *queue, const char *database) {
    for (size_t i = 0; i < roster.count; i++)
        if (strings_contain(roster.items[i].queues, queue) &&
            strings_contain(roster.items[i].databases, database))
            return true;
    return false;
}
