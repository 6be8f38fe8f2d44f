// What a Redis URL says: where the server is, and how to log in to it.
#pragma once

#include "util/text.h"

struct redis_address {
    const char *host;  // a name, an IP address without brackets, or the path of a Unix socket
    int port;          // 0 for a Unix socket
    const char *alias; // the name of the cluster that redirected to this IP address, or NULL
};

enum redis_trust {
    TRUST_VERIFIED, // the certificate, and the host name in it
    TRUST_ANY_NAME, // the certificate alone
    TRUST_ANY_SERVER,
};

struct redis_url {
    struct redis_address *addresses; // the server, or with `service` its sentinels
    size_t address_count;
    const char *service; // the name by which the sentinels know the primary, or NULL
    bool tls;
    enum redis_trust trust;
    const char *ca_file, *certificate_file, *key_file; // NULL if not given
    const char *user, *password;                       // decoded; NULL if not given
    int database;
    const char *redacted; // the URL without its password, for messages
};
