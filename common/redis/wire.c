#include "redis/wire.h"

#include "redis/dial.h"
#include "redis/tls.h"
#include "util/memory.h"

#include <stdlib.h>
#include <string.h>

enum {
    HANDSHAKE_TIMEOUT_MS = 3000,
    READ_BYTES = 16 * 1024,
};

struct wire {
    struct scope scope; // its error is why the wire is lost
    struct redis_address address;
    struct wire_listener listener;
    struct dial *dial;
    uv_stream_t *stream;
    SSL *tls;
    redisReader *reader;
    uv_timer_t deadline;
    bool open;
    char input[READ_BYTES];
};

struct outgoing {
    uv_write_t request;
    char bytes[];
};

static bool is_closed(const struct wire *wire) {
    return uv_is_closing((const uv_handle_t *)&wire->deadline);
}

static void report_loss(struct wire *wire) {
    if (!is_closed(wire))
        wire->listener.on_lost(wire->listener.context, &wire->scope.error);
}

static void on_deadline(uv_timer_t *timer) {
    struct wire *wire = timer->data;
    if (!wire->scope.error.kind)
        scope_set_error(&wire->scope, ERROR_OUTAGE, "%s",
                        wire->open ? "it does not answer" : "it does not answer; does it speak TLS?");
    report_loss(wire);
}

// The loop reads its timers before its sockets. If it was this process that stood still, the reply is there.
static void on_overdue(uv_timer_t *timer) {
    uv_timer_start(timer, on_deadline, 10, 0);
}

static void on_written(uv_write_t *request, int status) {
    (void)status; // the reading side reports a broken socket
    free(request);
}

static void write_bytes(struct wire *wire, const char *bytes, size_t length) {
    if (!length)
        return;
    struct outgoing *outgoing = memory_new(sizeof *outgoing + length);
    uv_buf_t buffer = uv_buf_init(memcpy(outgoing->bytes, bytes, length), (unsigned)length);
    if (uv_write(&outgoing->request, wire->stream, &buffer, 1, on_written) < 0)
        free(outgoing);
}

static void flush_tls(struct scope *scope, struct wire *wire) {
    struct text output = tls_output(scope, wire->tls);
    write_bytes(wire, output.bytes, output.length);
}

static bool feed_reader(struct wire *wire, size_t length) {
    if (!wire->tls) {
        redisReaderFeed(wire->reader, wire->input, length);
        return true;
    }
    struct scope scope = {0};
    struct text plain = {.scope = &scope};
    bool fine = tls_receive(&wire->scope, wire->tls, wire->input, length, &plain);
    flush_tls(&scope, wire);
    redisReaderFeed(wire->reader, plain.bytes, plain.length);
    scope_free(&scope);
    return fine;
}

static bool deliver_replies(struct wire *wire) {
    while (!is_closed(wire)) {
        void *reply = NULL;
        if (redisReaderGetReply(wire->reader, &reply) != REDIS_OK)
            return scope_fail(&wire->scope, ERROR_OUTAGE, "its answer is not that of a Redis server");
        if (!reply)
            break;
        uv_timer_stop(&wire->deadline);
        wire->listener.on_reply(wire->listener.context, reply);
        freeReplyObject(reply);
    }
    return true;
}

static void receive(struct wire *wire, size_t length) {
    bool fed = feed_reader(wire, length);
    if (fed && !wire->open && (!wire->tls || SSL_is_init_finished(wire->tls))) {
        wire->open = true;
        uv_timer_stop(&wire->deadline);
        wire->listener.on_open(wire->listener.context);
    }
    if (!deliver_replies(wire) || !fed)
        report_loss(wire);
}

static void lose(struct wire *wire, int status) {
    scope_set_error(&wire->scope, ERROR_OUTAGE, "%s",
                    status == UV_EOF ? "it closed the connection" : uv_strerror(status));
    report_loss(wire);
}

static void on_allocate(uv_handle_t *stream, size_t suggested, uv_buf_t *buffer) {
    (void)suggested;
    struct wire *wire = stream->data;
    *buffer = uv_buf_init(wire->input, sizeof wire->input);
}

static void on_read(uv_stream_t *stream, ssize_t length, const uv_buf_t *buffer) {
    (void)buffer;
    if (length < 0)
        lose(stream->data, (int)length);
    else
        receive(stream->data, (size_t)length);
}

static void on_dialled(void *context, uv_stream_t *stream, int status) {
    struct wire *wire = context;
    wire->dial = NULL;
    wire->stream = stream;
    if (!stream) {
        lose(wire, status);
        return;
    }
    stream->data = wire;
    uv_read_start(stream, on_allocate, on_read);
    uv_timer_start(&wire->deadline, on_overdue, HANDSHAKE_TIMEOUT_MS, 0);
    receive(wire, 0);
}

struct wire *wire_open(uv_loop_t *loop, struct redis_address address, SSL_CTX *tls,
                       struct wire_listener listener) {
    struct wire *wire = memory_new(sizeof *wire);
    wire->address =
        (struct redis_address){.host = scope_copy(&wire->scope, address.host), .port = address.port};
    wire->listener = listener;
    wire->reader = redisReaderCreate();
    wire->tls = tls ? tls_session_new(&wire->scope, tls, address) : NULL;
    uv_timer_init(loop, &wire->deadline);
    wire->deadline.data = wire;
    wire->dial = dial_start(loop, wire->address, on_dialled, wire);
    return wire;
}

void wire_send(struct wire *wire, struct strings words, int64_t timeout_ms) {
    char *command = NULL;
    long long length = redisFormatCommandArgv(&command, (int)words.count, words.items, NULL);
    if (length < 0)
        abort(); // out of memory
    struct scope scope = {0};
    if (!wire->tls)
        write_bytes(wire, command, (size_t)length);
    else if (tls_send(&wire->scope, wire->tls, command, (size_t)length))
        flush_tls(&scope, wire);
    scope_free(&scope);
    redisFreeCommand(command);
    uv_timer_start(&wire->deadline, on_overdue, wire->scope.error.kind ? 0 : (uint64_t)timeout_ms, 0);
}

static void on_closed(uv_handle_t *timer) {
    struct wire *wire = timer->data;
    redisReaderFree(wire->reader);
    scope_free(&wire->scope);
    free(wire);
}

void wire_close(struct wire *wire) {
    if (wire->dial)
        dial_cancel(wire->dial);
    if (wire->stream)
        dial_hang_up(wire->stream);
    uv_close((uv_handle_t *)&wire->deadline, on_closed);
}

struct redis_address wire_address(const struct wire *wire) {
    return wire->address;
}

void wire_listen(struct wire *wire, struct wire_listener listener) {
    wire->listener = listener;
}
