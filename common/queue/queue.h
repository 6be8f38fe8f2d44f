// The queue, as the command-line tools see it.
#pragma once

#include "redis/redis.h"
#include "store/turns.h"

// Pushes a message for each turn whose lane has none and is not in a batch, so it is safe to repeat.
// `database` is the name by which workers know the database.
bool queue_offer(struct scope *scope, struct redis *redis, const char *database, struct turns turns);

struct queue_depth {
    const char *queue;
    int64_t messages;
};

struct queue_depths {
    struct queue_depth *items; // by name: "default", and each queue that a lane or a live worker is on
    size_t count;
    int64_t retry;  // messages that are postponed
    int64_t dead;   // entries of the dead list
    int64_t leased; // messages that workers hold
};

bool queue_depths(struct scope *scope, struct redis *redis, struct queue_depths *out);
