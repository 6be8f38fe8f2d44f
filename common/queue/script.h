// The Lua scripts. Each file under lua/ opens with its input and its result.
#pragma once

#include "redis/redis.h"

enum script {
    SCRIPT_OFFER,
    SCRIPT_FINISH_AND_CLAIM,
    SCRIPT_HEARTBEAT,
    SCRIPT_ROSTER,
    SCRIPT_DEPTHS,
    SCRIPT_FLAGS,
    SCRIPT_DATABASES,
    SCRIPT_PROGRESS_DUE,
    SCRIPT_PROGRESS,
};

// The command that runs a script. Each of these takes the reference to `input`.
struct strings script_words(struct scope *scope, const char *prefix, enum script script, json_t *input);
json_t *script_run(struct scope *scope, struct redis *redis, enum script script, json_t *input);
// For a script whose result is JSON.
json_t *script_read(struct scope *scope, struct redis *redis, enum script script, json_t *input);
