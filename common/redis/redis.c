#include "redis/redis.h"

#include "redis/failure.h"
#include "redis/link.h"

struct redis {
    const struct redis_target *target;
    uv_loop_t loop;
    struct link *link;
};

struct answer {
    struct scope *scope;
    json_t *reply;
    bool done;
};

static void release(void *resource) {
    struct redis *redis = resource;
    link_close(redis->link);
    uv_run(&redis->loop, UV_RUN_DEFAULT);
    uv_loop_close(&redis->loop);
}

struct redis *redis_open(struct scope *scope, const struct redis_target *target) {
    struct redis *redis = scope_alloc(scope, sizeof *redis);
    int status = uv_loop_init(&redis->loop);
    if (status < 0) {
        scope_set_error(scope, ERROR_FAILED, "cannot make an event loop: %s", uv_strerror(status));
        return NULL;
    }
    redis->target = target;
    redis->link = link_new(scope, &redis->loop, target);
    scope_defer(scope, release, redis);
    return redis;
}

struct redis *redis_new(struct scope *scope, const struct redis_options *options) {
    const struct redis_target *target = redis_target_new(scope, options);
    return target ? redis_open(scope, target) : NULL;
}

static void on_answer(void *context, struct scope *scope, json_t *reply) {
    struct answer *answer = context;
    answer->done = true;
    answer->reply = scope_json(answer->scope, json_incref(reply));
    if (!reply)
        failure_copy(answer->scope, &scope->error);
}

json_t *redis_call(struct scope *scope, struct redis *redis, struct strings words) {
    struct answer answer = {.scope = scope};
    uv_run(&redis->loop, UV_RUN_NOWAIT); // notices a connection that was closed since the last call
    uv_update_time(&redis->loop);
    link_call(redis->link, words, 0, on_answer, &answer);
    while (!answer.done)
        uv_run(&redis->loop, UV_RUN_ONCE);
    return answer.reply;
}

bool redis_connect(struct scope *scope, struct redis *redis) {
    return redis_command(scope, redis, "PING") != NULL;
}

const char *redis_name(const struct redis *redis) {
    return redis->target->url.redacted;
}

const struct redis_url *redis_url_of(const struct redis *redis) {
    return &redis->target->url;
}

const char *redis_prefix(const struct redis *redis) {
    return redis->target->prefix;
}
