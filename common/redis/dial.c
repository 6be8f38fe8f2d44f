#include "redis/dial.h"

#include "util/memory.h"

#include <stdlib.h>

enum {
    RESOLVE_TIMEOUT_MS = 10000,
    CONNECT_TIMEOUT_MS = 2000,
    KEEPALIVE_SECONDS = 15,
};

struct dial {
    struct redis_address address;
    dial_callback *on_done; // NULL once it is over
    void *context;
    uv_timer_t timer;
    uv_getaddrinfo_t lookup;
    struct addrinfo *found, *next;
    uv_stream_t *stream; // the attempt under way
    int status;          // why the last one failed
    int holders;         // the timer and the lookup, either of which may outlive the other
};

struct attempt {
    union uv_any_handle handle;
    uv_connect_t request;
};

static void try_next(struct dial *dial);

static void on_hung_up(uv_handle_t *handle) {
    free(handle);
}

void dial_hang_up(uv_stream_t *stream) {
    uv_close((uv_handle_t *)stream, on_hung_up);
}

static void release(struct dial *dial) {
    if (--dial->holders > 0)
        return;
    uv_freeaddrinfo(dial->found);
    free(dial);
}

static void on_timer_closed(uv_handle_t *timer) {
    release(timer->data);
}

void dial_cancel(struct dial *dial) {
    dial->on_done = NULL;
    if (dial->stream)
        dial_hang_up(dial->stream);
    uv_close((uv_handle_t *)&dial->timer, on_timer_closed);
}

static void finish(struct dial *dial, int status) {
    dial_callback *on_done = dial->on_done;
    uv_stream_t *stream = dial->stream;
    dial->stream = NULL;
    dial_cancel(dial);
    on_done(dial->context, stream, status);
}

static void on_attempt_failed(uv_timer_t *timer) {
    struct dial *dial = timer->data;
    if (dial->stream)
        dial_hang_up(dial->stream);
    dial->stream = NULL;
    if (dial->next)
        try_next(dial);
    else
        finish(dial, dial->status);
}

// Failures all come through the timer, so that none is reported from within dial_start.
static void fail_after(struct dial *dial, int status, uint64_t delay_ms) {
    dial->status = status;
    uv_timer_start(&dial->timer, on_attempt_failed, delay_ms, 0);
}

static void on_connected(uv_connect_t *request, int status) {
    if (uv_is_closing((uv_handle_t *)request->handle))
        return;
    struct dial *dial = request->data;
    if (status < 0) {
        fail_after(dial, status, 0);
        return;
    }
    if (dial->address.port) {
        uv_tcp_nodelay((uv_tcp_t *)dial->stream, 1);
        uv_tcp_keepalive((uv_tcp_t *)dial->stream, 1, KEEPALIVE_SECONDS);
    }
    finish(dial, 0);
}

static void try_next(struct dial *dial) {
    struct attempt *attempt = memory_new(sizeof *attempt);
    attempt->request.data = dial;
    dial->stream = &attempt->handle.stream;
    fail_after(dial, UV_ETIMEDOUT, CONNECT_TIMEOUT_MS);
    if (!dial->address.port) {
        uv_pipe_init(dial->timer.loop, &attempt->handle.pipe, 0);
        uv_pipe_connect(&attempt->request, &attempt->handle.pipe, dial->address.host, on_connected);
        return;
    }
    uv_tcp_init(dial->timer.loop, &attempt->handle.tcp);
    int status = uv_tcp_connect(&attempt->request, &attempt->handle.tcp, dial->next->ai_addr, on_connected);
    dial->next = dial->next->ai_next;
    if (status < 0)
        fail_after(dial, status, 0);
}

static void on_resolved(uv_getaddrinfo_t *lookup, int status, struct addrinfo *found) {
    struct dial *dial = lookup->data;
    dial->found = dial->next = found;
    if (dial->on_done && status < 0)
        fail_after(dial, status, 0);
    else if (dial->on_done)
        try_next(dial);
    release(dial);
}

static void resolve(struct dial *dial) {
    struct scope scope = {0};
    int status = uv_getaddrinfo(dial->timer.loop, &dial->lookup, on_resolved, dial->address.host,
                                scope_format(&scope, "%d", dial->address.port),
                                &(struct addrinfo){.ai_socktype = SOCK_STREAM});
    scope_free(&scope);
    dial->holders += status == 0;
    if (status < 0)
        fail_after(dial, status, 0);
    else
        fail_after(dial, UV_EAI_AGAIN, RESOLVE_TIMEOUT_MS);
}

struct dial *dial_start(uv_loop_t *loop, struct redis_address address, dial_callback *on_done,
                        void *context) {
    struct dial *dial = memory_new(sizeof *dial);
    *dial = (struct dial){.address = address, .on_done = on_done, .context = context, .holders = 1};
    uv_timer_init(loop, &dial->timer);
    dial->timer.data = dial->lookup.data = dial;
    if (address.port)
        resolve(dial);
    else
        try_next(dial);
    return dial;
}
