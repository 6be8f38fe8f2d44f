#include "redis/parameters.h"

// clang-format off
static const char *known[] = {
    "db", "username", "password", "ssl", "tls", "ssl_cert_reqs", "ssl_check_hostname", "skip_verify",
    "ssl_ca_certs", "ssl_certfile", "ssl_keyfile",
    // The rest tune a client's own pool, protocol or time-outs, and are passed over.
    "client_name", "connect_timeout", "connection_name", "decode_responses", "dial_timeout", "encoding",
    "family", "health_check_interval", "idle_timeout", "keep_alive", "lazy_connect", "max_connections",
    "max_idle_conns", "max_retries", "max_retries_per_request", "min_idle_conns", "pool", "pool_size",
    "pool_timeout", "protocol", "read_timeout", "reconnect_attempts", "retry_on_timeout",
    "socket_connect_timeout", "socket_keepalive", "socket_timeout", "timeout", "write_timeout",
};
// clang-format on

// Leaves `out` alone if the parameter is not given.
static void read_text(struct url_query query, const char *name, const char **out) {
    const char *value = url_query_value(query, name);
    if (value && *value)
        *out = value;
}

static bool read_switch(struct scope *scope, struct url_query query, const char *name, bool *out) {
    const char *value = url_query_value(query, name);
    if (!value)
        return true;
    *out = url_value_is_yes(value);
    return *out || url_value_is_no(value) || scope_fail(scope, ERROR_USAGE, "%s takes true or false", name);
}

static bool read_cert_reqs(struct scope *scope, struct url_query query, bool *skips) {
    static const char *none[] = {"none", "CERT_NONE"};
    static const char *required[] = {"required", "CERT_REQUIRED", "optional", "CERT_OPTIONAL"};
    const char *value = url_query_value(query, "ssl_cert_reqs");
    if (!value)
        return true;
    *skips = url_name_among(value, (struct strings){none, COUNT_OF(none)});
    return *skips || url_name_among(value, (struct strings){required, COUNT_OF(required)}) ||
           scope_fail(scope, ERROR_USAGE, "ssl_cert_reqs takes required or none");
}

// No parameter turns off the TLS that the scheme or another parameter asks for.
static bool read_tls(struct scope *scope, struct url_query query, struct redis_url *url) {
    bool ssl = false, tls = false, skips = false, checks_name = true;
    if (!read_switch(scope, query, "ssl", &ssl) || !read_switch(scope, query, "tls", &tls) ||
        !read_switch(scope, query, "ssl_check_hostname", &checks_name) ||
        !read_switch(scope, query, "skip_verify", &skips) || !read_cert_reqs(scope, query, &skips))
        return false;
    url->tls |= ssl || tls;
    if (!url->tls && !skips && url_query_value(query, "ssl_cert_reqs"))
        return scope_fail(scope, ERROR_USAGE, "ssl_cert_reqs asks for a certificate, so use rediss://");
    if (url->tls && skips)
        url->trust = TRUST_ANY_SERVER;
    else if (url->tls && !checks_name)
        url->trust = TRUST_ANY_NAME;
    read_text(query, "ssl_ca_certs", &url->ca_file);
    read_text(query, "ssl_certfile", &url->certificate_file);
    read_text(query, "ssl_keyfile", &url->key_file);
    return true;
}

bool redis_parameters_read(struct scope *scope, struct url_query query, struct redis_url *url) {
    struct strings names = {known, COUNT_OF(known)};
    for (size_t i = 0; i < query.count; i++)
        if (!url_name_among(query.items[i].name, names))
            return url_refuse_unknown(scope, query.items[i], names);
    read_text(query, "username", &url->user);
    read_text(query, "password", &url->password);
    return read_tls(scope, query, url);
}
