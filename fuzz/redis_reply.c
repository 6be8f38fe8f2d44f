// What a Redis server sends. hiredis cuts it into replies, and we read those: values, errors and INFO.
#include "redis/facts.h"
#include "redis/reply.h"
#include "target.h"

static void check_reply(const redisReply *reply) {
    struct scope scope = {0};
    const json_t *value = scope_json(&scope, reply_json(&scope, reply));
    require(value != NULL);
    if (json_is_string(value))
        redis_facts_parse(&scope, json_string_value(value), "backfill");

    struct redis_address target;
    if (reply_redirect(&scope, reply, (struct redis_address){.host = "sender", .port = 1}, &target))
        require(*target.host && target.port > 0 && target.port <= UINT16_MAX);

    bool fine = reply_check(&scope, reply);
    require(fine == (reply->type != REDIS_REPLY_ERROR));
    require(fine || scope.error.kind == ERROR_OUTAGE || scope.error.kind == ERROR_FAILED);
    scope_free(&scope);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    redisReader *reader = redisReaderCreate();
    redisReaderFeed(reader, (const char *)data, size);
    void *reply = NULL;
    while (redisReaderGetReply(reader, &reply) == REDIS_OK && reply) {
        check_reply(reply);
        freeReplyObject(reply);
    }
    redisReaderFree(reader);
    return 0;
}
