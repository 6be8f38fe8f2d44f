#include "lookout.h"

enum {
    BLOCK_MS = 5000,
};

struct lookout {
    struct link *link;
    struct dispatch *dispatch;
    const char *stream;
    bool waiting;
};

static void wait_after(struct lookout *lookout, const char *id);

// The reply is [[stream, [[id, fields]]]], or null when the time ran out. Beginning again from "0" then costs
// one needless claim, and misses nothing after a failover to a server whose clock is behind.
static void on_wake(void *context, struct scope *scope, json_t *reply) {
    (void)scope;
    struct lookout *lookout = context;
    lookout->waiting = false;
    if (!reply)
        return;
    const char *id = "0";
    if (json_unpack(reply, "[[s[[s]]]]", &(const char *){NULL}, &id) == 0)
        dispatch_poll(lookout->dispatch);
    wait_after(lookout, id);
}

static void wait_after(struct lookout *lookout, const char *id) {
    struct scope scope = {0};
    lookout->waiting = true;
    link_call(
        lookout->link,
        REDIS_WORDS("XREAD", "BLOCK", scope_format(&scope, "%d", BLOCK_MS), "STREAMS", lookout->stream, id),
        BLOCK_MS, on_wake, lookout);
    scope_free(&scope);
}

void lookout_post(struct lookout *lookout) {
    if (!lookout->waiting)
        wait_after(lookout, "0");
}

struct lookout *lookout_new(struct worker *worker, const struct redis_target *target,
                            struct dispatch *dispatch) {
    struct lookout *lookout = scope_alloc(worker->scope, sizeof *lookout);
    *lookout = (struct lookout){.link = link_new(worker->scope, &worker->loop, target),
                                .dispatch = dispatch,
                                .stream = scope_format(worker->scope, "%s:wake", worker->prefix)};
    return lookout;
}

void lookout_close(struct lookout *lookout) {
    link_close(lookout->link);
}
