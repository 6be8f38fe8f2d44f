// Reads a Redis URL. It does no I/O.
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

// redis[s]://[[USER]:PASSWORD@]HOST[:PORT][/DB]
// unix://[[USER]:PASSWORD@]/PATH[?db=DB]
// redis[s]+sentinel://[[USER]:PASSWORD@]HOST[:PORT][,HOST[:PORT]...]/NAME[/DB]
// Each may have parameters, and "valkey" may stand for "redis".
// Errors are ERROR_USAGE. They never quote the text, as any part of a bad URL may be a password.
bool redis_url_parse(struct scope *scope, const char *text, struct redis_url *out);

// "host:port", "[::1]:port" or the socket's path.
const char *redis_address_print(struct scope *scope, struct redis_address address);
