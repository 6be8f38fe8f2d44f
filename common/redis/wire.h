// One socket to one Redis server on a libuv loop: commands out, replies in, through TLS if need be.
#pragma once

#include "redis/url.h"

#include <hiredis/hiredis.h>
#include <openssl/ssl.h>
#include <uv.h>

struct wire;

// Each is called from the loop, never from within a call below, and may close the wire.
struct wire_listener {
    void (*on_open)(void *context);
    void (*on_reply)(void *context, const redisReply *reply);
    void (*on_lost)(void *context, const struct error *error); // must close the wire
    void *context;
};

// `tls` may be NULL. The address is copied.
struct wire *wire_open(uv_loop_t *loop, struct redis_address address, SSL_CTX *tls,
                       struct wire_listener listener);
// Once it is open. Silence for `timeout_ms` loses the wire.
void wire_send(struct wire *wire, struct strings words, int64_t timeout_ms);
// Nothing is called back after this.
void wire_close(struct wire *wire);
void wire_listen(struct wire *wire, struct wire_listener listener);
struct redis_address wire_address(const struct wire *wire);
