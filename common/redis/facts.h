// What a Redis server says of itself, and whether that suits us.
#pragma once

#include "redis/redis.h"

// Each text is NULL if the user may not run INFO.
struct redis_facts {
    const char *version;         // "Redis 7.0.15", "Valkey 8.0.1"
    const char *eviction_policy; // "noeviction"
    // What is wrong and how to fix it, or NULL.
    const char *version_problem;
    const char *eviction_problem;
    const char *cluster_problem;
};

bool redis_facts_read(struct scope *scope, struct redis *redis, struct redis_facts *out);
// The same, from a reply to INFO.
struct redis_facts redis_facts_parse(struct scope *scope, const char *info, const char *prefix);
