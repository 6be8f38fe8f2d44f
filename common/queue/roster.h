// The workers that are alive, by their heartbeats.
#pragma once

#include "redis/redis.h"

#include <stdint.h>

struct roster_entry {
    const char *id, *host, *version;
    struct strings queues, databases;
    int concurrency;
    int busy;            // batches in flight
    int64_t rest_ms;     // an idle worker's, until its next heartbeat
    int64_t seen_ms_ago; // since its last heartbeat
};

struct roster {
    struct roster_entry *items; // by id
    size_t count;
};

// A worker that is killed stays on the list for the length of its lease.
bool roster_list(struct scope *scope, struct redis *redis, struct roster *out);
// Whether some worker takes messages of this queue and database.
bool roster_serves(struct roster roster, const char *queue, const char *database);

// A new reference: the entry as a heartbeat stores it.
json_t *roster_entry_json(const struct roster_entry *entry);
