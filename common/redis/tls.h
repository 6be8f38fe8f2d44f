// TLS for a connection that someone else reads and writes.
#pragma once

#include "redis/url.h"

#include <openssl/ssl.h>

// Freed with the scope. It uses the URL's files, and verifies as much as its `trust` says. NULL with
// ERROR_USAGE if a file cannot be used.
SSL_CTX *tls_context_new(struct scope *scope, const struct redis_url *url);
// Freed with the scope. The certificate must be for the address's host, or for its alias.
SSL *tls_session_new(struct scope *scope, SSL_CTX *context, struct redis_address address);

// Takes bytes from the network (or none, to begin the handshake) and adds what they decrypt to to `plain`.
// If either side does not trust the other, the error is a refusal.
bool tls_receive(struct scope *scope, SSL *session, const char *bytes, size_t length, struct text *plain);
// Encrypts, once the handshake is over.
bool tls_send(struct scope *scope, SSL *session, const char *bytes, size_t length);
// The bytes that are waiting to go to the network. Ask after each of the two calls above.
struct text tls_output(struct scope *scope, SSL *session);
