#include "redis/reply.h"

#include "redis/failure.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static const char *const state_codes[] = {
    "LOADING",  "BUSY",        "MASTERDOWN", "READONLY", "OOM",       "MISCONF",           "NOREPLICAS",
    "TRYAGAIN", "CLUSTERDOWN", "MOVED",      "ASK",      "UNBLOCKED", "ERR max number of",
};

// NOLINTNEXTLINE(misc-no-recursion): replies nest, to a depth that our own commands decide
json_t *reply_json(struct scope *scope, const redisReply *reply) {
    if (reply->type == REDIS_REPLY_INTEGER)
        return json_integer(reply->integer);
    if (reply->type == REDIS_REPLY_ARRAY) {
        json_t *array = json_array();
        for (size_t i = 0; i < reply->elements; i++)
            json_array_append_new(array, reply_json(scope, reply->element[i]));
        return array;
    }
    return reply->str ? json_string(text_valid_utf8(scope, reply->str, reply->len)) : json_null();
}

bool reply_is(const redisReply *reply, const char *code) {
    if (reply->type != REDIS_REPLY_ERROR)
        return false;
    // Before Redis 7, an error within a script is "ERR Error running script ...: -CODE ...".
    const char *within = text_starts_with(reply->str, "ERR Error running") ? strstr(reply->str, " -") : NULL;
    const char *text = within ? within + 2 : reply->str;
    return text_starts_with(text, code) && text[strlen(code)] == ' ';
}

bool reply_check(struct scope *scope, const redisReply *reply) {
    if (reply->type != REDIS_REPLY_ERROR)
        return true;
    if (reply_is(reply, "NOAUTH"))
        return failure_refuse(scope, "it wants a password, and none was given");
    // Where in which script it happened is of no use to an operator.
    const char *place = strstr(reply->str, " script: ");
    const char *text = text_valid_utf8(scope, reply->str, place ? (size_t)(place - reply->str) : reply->len);
    if (reply_is(reply, "DENIED"))
        return failure_refuse(scope, "%s", text);
    for (size_t i = 0; i < COUNT_OF(state_codes); i++)
        if (reply_is(reply, state_codes[i]))
            return scope_fail(scope, ERROR_OUTAGE, "%s", text);
    return scope_fail(scope, ERROR_FAILED, "%s", text);
}

// "MOVED SLOT HOST:PORT", where an IPv6 host has no brackets and an empty one is the sender's.
bool reply_redirect(struct scope *scope, const redisReply *reply, struct redis_address sender,
                    struct redis_address *out) {
    if (!reply_is(reply, "MOVED"))
        return false;
    const char *host = strrchr(reply->str, ' ') + 1;
    const char *colon = strrchr(host, ':');
    if (!colon)
        return false;
    out->host = colon == host ? sender.host : scope_copy_bytes(scope, host, (size_t)(colon - host));
    long port = strtol(colon + 1, NULL, 10);
    out->port = (int)port;
    return port > 0 && port <= UINT16_MAX;
}
