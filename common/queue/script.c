#include "queue/script.h"

#include "queue/lua/claim.lua.h"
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
#include "util/json.h"

static const char *const parts[][3] = {
    [SCRIPT_OFFER] = {lanes_lua, offer_lua},
    [SCRIPT_CLAIM] = {lanes_lua, claim_lua},
    [SCRIPT_FINISH_AND_CLAIM] = {lanes_lua, finish_lua, claim_lua},
    [SCRIPT_HEARTBEAT] = {lanes_lua, heartbeat_lua},
    [SCRIPT_ROSTER] = {roster_lua},
    [SCRIPT_DEPTHS] = {lanes_lua, depths_lua},
    [SCRIPT_FLAGS] = {flags_lua},
    [SCRIPT_PROGRESS_DUE] = {progress_due_lua},
    [SCRIPT_PROGRESS] = {progress_lua},
};

struct strings script_words(struct scope *scope, const char *prefix, enum script script, json_t *input) {
    struct text source = {.scope = scope};
    text_add(&source, prelude_lua);
    for (size_t i = 0; i < COUNT_OF(parts[script]) && parts[script][i]; i++)
        text_add(&source, parts[script][i]);
    struct strings words = {0};
    strings_add(scope, &words, "EVAL");
    strings_add(scope, &words, text_string(&source));
    strings_add(scope, &words, "1");
    strings_add(scope, &words, scope_format(scope, "%s:retry", prefix));
    strings_add(scope, &words, json_print(scope, scope_json(scope, input)));
    return words;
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
