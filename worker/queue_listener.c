#include "queue_listener.h"

#include <stdio.h>

enum {
    BLOCK_MS = 45000, // less than the minute after which some proxies close a quiet connection
    ID_BYTES = 42,    // two 64-bit numbers, a hyphen and the end
};

struct queue_listener {
    struct link *link;
    struct dispatch *dispatch;
    const char *stream;
    char seen[ID_BYTES]; // the last entry's id
    bool waiting;
};

static void wait_for_entry(struct queue_listener *queue_listener);

// The reply is [[stream, [[id, fields]]]], or null when the time ran out.
static void on_wake(void *context, struct scope *scope, json_t *reply) {
    (void)scope;
    struct queue_listener *queue_listener = context;
    queue_listener->waiting = false;
    if (!reply)
        return;
    const char *id;
    if (json_unpack(reply, "[[s[[s]]]]", &(const char *){NULL}, &id) == 0) {
        snprintf(queue_listener->seen, sizeof queue_listener->seen, "%s", id);
        dispatch_poll(queue_listener->dispatch);
    }
    wait_for_entry(queue_listener);
}

static void wait_for_entry(struct queue_listener *queue_listener) {
    struct scope scope = {0};
    queue_listener->waiting = true;
    link_call(queue_listener->link,
              REDIS_WORDS("XREAD", "BLOCK", scope_format(&scope, "%d", BLOCK_MS), "STREAMS",
                          queue_listener->stream, queue_listener->seen),
              BLOCK_MS, on_wake, queue_listener);
    scope_free(&scope);
}

// From "0", which costs one needless claim, and misses nothing after a failover to a server whose clock is
// behind.
void queue_listener_start(struct queue_listener *queue_listener) {
    if (queue_listener->waiting)
        return;
    snprintf(queue_listener->seen, sizeof queue_listener->seen, "0");
    wait_for_entry(queue_listener);
}

bool queue_listener_is_waiting(const struct queue_listener *queue_listener) {
    return queue_listener->waiting;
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
