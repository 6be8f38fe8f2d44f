#include "queue_listener.h"

enum {
    BLOCK_MS = 5000,
};

struct queue_listener {
    struct link *link;
    struct dispatch *dispatch;
    const char *stream;
    bool waiting;
};

static void wait_after(struct queue_listener *queue_listener, const char *id);

// The reply is [[stream, [[id, fields]]]], or null when the time ran out. Beginning again from "0" then costs
// one needless claim, and misses nothing after a failover to a server whose clock is behind.
static void on_wake(void *context, struct scope *scope, json_t *reply) {
    (void)scope;
    struct queue_listener *queue_listener = context;
    queue_listener->waiting = false;
    if (!reply)
        return;
    const char *id = "0";
    if (json_unpack(reply, "[[s[[s]]]]", &(const char *){NULL}, &id) == 0)
        dispatch_poll(queue_listener->dispatch);
    wait_after(queue_listener, id);
}

static void wait_after(struct queue_listener *queue_listener, const char *id) {
    struct scope scope = {0};
    queue_listener->waiting = true;
    link_call(queue_listener->link,
              REDIS_WORDS("XREAD", "BLOCK", scope_format(&scope, "%d", BLOCK_MS), "STREAMS",
                          queue_listener->stream, id),
              BLOCK_MS, on_wake, queue_listener);
    scope_free(&scope);
}

void queue_listener_start(struct queue_listener *queue_listener) {
    if (!queue_listener->waiting)
        wait_after(queue_listener, "0");
}

struct queue_listener *queue_listener_new(struct worker *worker, const struct redis_target *target,
                                          struct dispatch *dispatch) {
    struct queue_listener *queue_listener = scope_alloc(worker->scope, sizeof *queue_listener);
    *queue_listener =
        (struct queue_listener){.link = link_new(worker->scope, &worker->loop, target),
                                .dispatch = dispatch,
                                .stream = scope_format(worker->scope, "%s:wake", worker->prefix)};
    return queue_listener;
}

void queue_listener_close(struct queue_listener *queue_listener) {
    link_close(queue_listener->link);
}
