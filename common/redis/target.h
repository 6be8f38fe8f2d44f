// The Redis that the user asked for: the options, checked and made ready for use.
#pragma once

#include "redis/options.h"
#include "redis/url.h"

#include <openssl/ssl.h>

struct redis_target {
    struct redis_url url;
    const char *prefix;
    const char *sentinel_password;
    SSL_CTX *tls; // NULL without TLS
};

// Lives in the scope and never changes, so threads may share it. NULL with ERROR_USAGE.
const struct redis_target *redis_target_new(struct scope *scope, const struct redis_options *options);
