#include "queue/script.h"

#include "queue/lua/claim.lua.h"
#include "queue/lua/databases.lua.h"
#include "queue/lua/depths.lua.h"
#include "queue/lua/finish.lua.h"
#include "queue/lua/flags.lua.h"
#include "queue/lua/heartbeat.lua.h"
#include "queue/lua/lanes.lua.h"
#include "queue/lua/offer.lua.h"
#include "queue/lua/prelude.lua.h"
#include "queue/lua/progress.lua.h"
#include "queue/lua/progress_due.lua.h"
#include "queue/lua/roster.lua.h"
#include "redis/eval.h"
#include "util/json.h"

#define LANE_KEYS "lanes", "leases", "wake", "queue:default"

static const struct definition {
    const char *parts[4]; // after the prelude
    const char *keys[9];  // besides "retry"; it asks for those whose names come from data
} definitions[] = {
    [SCRIPT_OFFER] = {{lanes_lua, offer_lua}, {LANE_KEYS}},
    [SCRIPT_FINISH_AND_CLAIM] = {{lanes_lua, claim_lua, finish_lua}, {LANE_KEYS, "paused", "events", "dead"}},
    [SCRIPT_HEARTBEAT] = {{lanes_lua, heartbeat_lua}, {LANE_KEYS, "workers"}},
    [SCRIPT_ROSTER] = {{roster_lua}, {"workers"}},
    [SCRIPT_DEPTHS] = {{lanes_lua, depths_lua}, {LANE_KEYS, "workers", "dead"}},
    [SCRIPT_FLAGS] = {{flags_lua}, {"paused", "pause-counters", "databases"}},
    [SCRIPT_DATABASES] = {{databases_lua}, {"databases"}},
    [SCRIPT_PROGRESS_DUE] = {{progress_due_lua}, {NULL}},
    [SCRIPT_PROGRESS] = {{progress_lua}, {"events"}},
};

struct strings script_words(struct scope *scope, const char *prefix, enum script script, json_t *input) {
    const struct definition *definition = &definitions[script];
    struct text source = {.scope = scope};
    text_add(&source, prelude_lua);
    for (const char *const *part = definition->parts; *part; part++)
        text_add(&source, *part);
    struct strings keys = {0};
    strings_add(scope, &keys, scope_format(scope, "%s:retry", prefix));
    for (const char *const *key = definition->keys; *key; key++)
        strings_add(scope, &keys, scope_format(scope, "%s:%s", prefix, *key));
    const char *argument = json_print(scope, scope_json(scope, input));
    return eval_declare(scope, REDIS_WORDS("EVAL", text_string(&source), "0", argument), keys);
}

json_t *script_run(struct scope *scope, struct redis *redis, enum script script, json_t *input) {
    return redis_call(scope, redis, script_words(scope, redis_prefix(redis), script, input));
}

json_t *script_read(struct scope *scope, struct redis *redis, enum script script, json_t *input) {
    const json_t *reply = script_run(scope, redis, script, input);
    json_t *result = json_parse(scope, json_string_value(reply));
    if (reply && !result)
        scope_set_error(scope, ERROR_FAILED,
                        "the keys under \"%s\" at %s hold something that we did not write",
                        redis_prefix(redis), redis_name(redis));
    return result;
}
