#include "queue/queue.h"

#include "queue/lease.h"
#include "queue/script.h"
#include "util/json.h"

enum {
    TURNS_PER_SCRIPT = 100, // Redis serves nobody else during a script
};

bool queue_offer(struct scope *scope, struct redis *redis, const char *database, struct turns turns) {
    for (size_t first = 0; first < turns.count; first += TURNS_PER_SCRIPT) {
        size_t left = turns.count - first;
        struct turns some = {turns.items + first, left < TURNS_PER_SCRIPT ? left : TURNS_PER_SCRIPT};
        if (!script_run(scope, redis, SCRIPT_OFFER,
                        json_pack("{so}", "turns", lease_offers(scope, database, some))))
            return false;
    }
    return true;
}

bool queue_depths(struct scope *scope, struct redis *redis, struct queue_depths *out) {
    const json_t *counts = script_read(scope, redis, SCRIPT_DEPTHS, json_object());
    const json_t *queues = json_object_get(counts, "queues");
    *out = (struct queue_depths){.retry = json_get_integer(counts, "retry"),
                                 .dead = json_get_integer(counts, "dead"),
                                 .leased = json_get_integer(counts, "leased")};
    for (size_t i = 0; i < json_array_size(queues); i++) {
        const json_t *queue = json_array_get(queues, i);
        *SCOPE_PUSH(scope, out->items, out->count) =
            (struct queue_depth){json_get_text(queue, "queue"), json_get_integer(queue, "messages")};
    }
    return counts != NULL;
}
