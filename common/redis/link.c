#include "redis/link.h"

#include "redis/eval.h"
#include "redis/failure.h"
#include "redis/login.h"
#include "redis/reply.h"
#include "util/clock.h"
#include "util/memory.h"

#include <stdlib.h>

enum {
    REPLY_TIMEOUT_MS = 3000,
    FIRST_BACKOFF_MS = 50,
    MOST_BACKOFF_MS = 1000,
    MOST_REDIRECTS = 5,
    MOST_KEY_REQUESTS = 50,
};

struct call {
    struct call *next;
    struct scope scope;
    struct strings words;
    const char *script; // while its digest is sent in its place
    int64_t blocks_ms;
    int redirects, key_requests;
    link_callback *on_done;
    void *context;
};

struct link {
    const struct redis_target *target;
    struct login *login;
    struct wire *wire;
    struct call *calls; // oldest first
    bool sent;          // the oldest is on the wire
    struct scope loss;  // its error is why the last connection failed
    int64_t losses;     // in a row
    int64_t retry_at_ms;
    struct eval_keys recent_keys;
    struct eval_script last_script;
    uv_timer_t failer; // fails calls from the loop
};

static void advance(struct link *link);

static void disconnect(struct link *link) {
    if (link->login)
        login_cancel(link->login);
    if (link->wire)
        wire_close(link->wire);
    link->login = NULL;
    link->wire = NULL;
    link->sent = false;
}

static struct call *take_call(struct link *link) {
    struct call *call = link->calls;
    link->calls = call->next;
    link->sent = false;
    return call;
}

static void free_call(struct call *call) {
    scope_free(&call->scope);
    free(call);
}

static void finish_call(struct link *link, json_t *reply) {
    struct call *call = take_call(link);
    if (!reply)
        scope_prefix_error(&call->scope, "cannot use Redis at %s", link->target->url.redacted);
    call->on_done(call->context, &call->scope, reply);
    free_call(call);
    advance(link);
}

static void on_fail_due(uv_timer_t *timer) {
    struct link *link = timer->data;
    size_t count = 0;
    for (const struct call *call = link->calls; call; call = call->next)
        count++;
    // Those that the callbacks add wait for the next round.
    for (; count > 0 && link->calls && !link->login; count--) {
        failure_copy(&link->calls->scope, &link->loss.error);
        finish_call(link, NULL);
    }
}

static void on_lost(void *context, const struct error *error) {
    struct link *link = context;
    scope_free(&link->loss);
    failure_copy(&link->loss, error);
    disconnect(link);
    if (!link->calls)
        return; // servers close idle connections, and that is no outage
    link->retry_at_ms = clock_ms() + clock_backoff_ms(++link->losses, FIRST_BACKOFF_MS, MOST_BACKOFF_MS);
    advance(link);
}

static void on_reply(void *context, const redisReply *reply);

static void on_logged_in(void *context, struct wire *wire, const struct error *error) {
    struct link *link = context;
    link->login = NULL;
    link->wire = wire;
    if (!wire) {
        on_lost(link, error);
        return;
    }
    wire_listen(wire, (struct wire_listener){.on_reply = on_reply, .on_lost = on_lost, .context = link});
    advance(link);
}

static void log_in(struct link *link, const struct redis_address *redirect) {
    disconnect(link);
    uv_timer_stop(&link->failer);
    link->login = login_start(link->failer.loop, link->target, redirect, on_logged_in, link);
}

static void resend_in_full(struct link *link, struct call *call) {
    call->words.items[0] = "EVAL";
    call->words.items[1] = call->script;
    call->script = NULL;
    link->sent = false;
    advance(link);
}

static void resend_with_keys(struct link *link, struct call *call, const redisReply *reply) {
    struct strings keys = eval_keys_wanted(&call->scope, reply->str);
    eval_remember(&link->recent_keys, keys);
    call->words = eval_declare(&call->scope, call->words, keys);
    link->sent = false;
    advance(link);
}

static void on_reply(void *context, const redisReply *reply) {
    struct link *link = context;
    struct call *call = link->calls;
    struct redis_address redirect = {.alias = link->target->url.addresses[0].host};
    link->losses = 0;
    if (!link->sent) {
        disconnect(link); // nothing was asked, so it is the server's farewell
    } else if (call->script && reply_is(reply, "NOSCRIPT")) {
        resend_in_full(link, call);
    } else if (reply_is(reply, EVAL_UNDECLARED) && call->key_requests++ < MOST_KEY_REQUESTS) {
        resend_with_keys(link, call, reply);
    } else if (reply_redirect(&call->scope, reply, wire_address(link->wire), &redirect) &&
               call->redirects++ < MOST_REDIRECTS) {
        log_in(link, &redirect);
    } else if (reply_check(&call->scope, reply)) {
        finish_call(link, scope_json(&call->scope, reply_json(&call->scope, reply)));
    } else {
        if (reply_is(reply, "READONLY") || reply_is(reply, "MASTERDOWN"))
            disconnect(link); // the name may lead to the new primary by now
        finish_call(link, NULL);
    }
}

static void advance(struct link *link) {
    if (!link->calls || link->sent || link->login)
        return;
    if (link->wire) {
        link->sent = true;
        wire_send(link->wire, link->calls->words, link->calls->blocks_ms + REPLY_TIMEOUT_MS);
    } else if (clock_ms() < link->retry_at_ms) {
        uv_timer_start(&link->failer, on_fail_due, 1, 0);
    } else {
        log_in(link, NULL);
    }
}

static void send_by_digest(struct link *link, struct call *call) {
    call->words = eval_declare(&call->scope, call->words, link->recent_keys.keys);
    call->script = call->words.items[1];
    call->words.items[0] = "EVALSHA";
    call->words.items[1] = scope_copy(&call->scope, eval_digest(&link->last_script, call->script));
}

void link_call(struct link *link, struct strings words, int64_t blocks_ms, link_callback *on_done,
               void *context) {
    struct call *call = memory_new(sizeof *call);
    *call = (struct call){.blocks_ms = blocks_ms, .on_done = on_done, .context = context};
    for (size_t i = 0; i < words.count; i++)
        strings_add(&call->scope, &call->words, scope_copy(&call->scope, words.items[i]));
    if (call->words.count > 2 && text_equal(words.items[0], "EVAL"))
        send_by_digest(link, call);
    struct call **last = &link->calls;
    while (*last)
        last = &(*last)->next;
    *last = call;
    advance(link);
}

struct link *link_new(struct scope *scope, uv_loop_t *loop, const struct redis_target *target) {
    struct link *link = scope_alloc(scope, sizeof *link);
    link->target = target;
    uv_timer_init(loop, &link->failer);
    link->failer.data = link;
    return link;
}

void link_close(struct link *link) {
    disconnect(link);
    while (link->calls)
        free_call(take_call(link));
    scope_free(&link->loss);
    scope_free(&link->recent_keys.scope);
    scope_free(&link->last_script.scope);
    uv_close((uv_handle_t *)&link->failer, NULL);
}
