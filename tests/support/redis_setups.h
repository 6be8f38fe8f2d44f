// Redis as it is run in production: with TLS, under Sentinel, and in cluster mode.
#pragma once

#include "support/redis_server.h"

struct certificate {
    const char *path, *key_path;
};

// Self-signed, so it is its own CA. `names` are as in subjectAltName: "DNS:localhost".
struct certificate certificate_make(const char *file_name, const char *names);
// Speaks only TLS on its port. It demands a certificate signed by `client_ca`, unless that is NULL.
struct redis_server *redis_start_tls(struct certificate own, const char *client_ca);

struct sentinel_group {
    struct redis_server *primary, *replica, *sentinel;
    const char *url;
};

// Returns once the sentinel could fail over. It knows the primary as "main".
struct sentinel_group redis_start_sentinel_group(void);

// A cluster of two nodes, of which the first has every slot.
void redis_start_cluster(struct redis_server *nodes[2]);
// The same with TLS alone. Their URLs name localhost, and they redirect to 127.0.0.1.
void redis_start_tls_cluster(struct redis_server *nodes[2], struct certificate own);
