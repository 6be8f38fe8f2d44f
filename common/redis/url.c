#include "redis/url.h"

#include "redis/parameters.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/un.h>

enum {
    REDIS_PORT = 6379,
    SENTINEL_PORT = 26379,
    MOST_PORT = 65535,
    MOST_DATABASE = 1000000,
};

static const struct scheme {
    const char *name;
    bool tls, sentinel, socket;
} schemes[] = {
    {.name = "redis://"},
    {.name = "valkey://"},
    {.name = "rediss://", .tls = true},
    {.name = "valkeys://", .tls = true},
    {.name = "unix://", .socket = true},
    {.name = "redis+unix://", .socket = true},
    {.name = "redis+socket://", .socket = true},
    {.name = "redis+sentinel://", .sentinel = true},
    {.name = "valkey+sentinel://", .sentinel = true},
    {.name = "rediss+sentinel://", .sentinel = true, .tls = true},
    {.name = "valkeys+sentinel://", .sentinel = true, .tls = true},
};

static bool refuse(struct scope *scope, const char *problem) {
    return scope_fail(scope, ERROR_USAGE, "%s", problem);
}

// Ends `text` at its first `separator` and gives what follows, or NULL if there is none.
static char *cut(char *text, char separator) {
    char *found = strchr(text, separator);
    if (!found)
        return NULL;
    *found = '\0';
    return found + 1;
}

static bool read_number(const char *text, long least, long most, int *out) {
    char *end;
    long number = strtol(text, &end, 10);
    *out = (int)number;
    return isdigit((unsigned char)*text) && !*end && number >= least && number <= most;
}

static bool read_login(struct scope *scope, char *text, struct redis_url *url) {
    char *password = cut(text, ':');
    if (!password && *text)
        return refuse(scope, "write the login as USER:PASSWORD@ or, for the default user, :PASSWORD@");
    if (!password)
        return true;
    url->user = *text ? text : NULL;
    url->password = *text || *password ? password : NULL;
    return url_decode(scope, text) && url_decode(scope, password);
}

static bool made_of(const char *text, const char *punctuation) {
    for (const char *at = text; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr(punctuation, *at))
            return false;
    return true;
}

static bool read_address(struct scope *scope, char *text, int port, struct redis_address *out) {
    bool bracketed = *text == '[';
    char *after = bracketed ? cut(++text, ']') : text;
    if (!after)
        return refuse(scope, "an IPv6 address lacks its closing bracket");
    char *port_text = cut(after, ':');
    if (port_text && !read_number(port_text, 1, MOST_PORT, &port))
        return refuse(scope, "the port must be a number from 1 to 65535; put an IPv6 address in brackets");
    if (!made_of(text, bracketed ? ":.%" : ".-_") || (bracketed && *after))
        return refuse(scope, "the host is neither a name nor an IP address");
    if (!*text)
        return refuse(scope, "the host is missing; write it as in redis://127.0.0.1:6379");
    *out = (struct redis_address){.host = text, .port = port};
    return !bracketed || url_decode(scope, text);
}

static bool read_database(struct scope *scope, const char *text, struct redis_url *url) {
    if (!text || !*text || read_number(text, 0, MOST_DATABASE, &url->database))
        return true;
    return refuse(scope, "the database must be a number, as in redis://127.0.0.1:6379/2");
}

static bool read_socket(struct scope *scope, char *path, struct redis_url *url) {
    if (!url_decode(scope, path))
        return false;
    if (*path != '/')
        return refuse(scope, "the socket's path must be absolute, as in unix:///run/redis/redis.sock");
    if (strlen(path) >= sizeof(struct sockaddr_un){0}.sun_path)
        return refuse(scope, "the socket's path is longer than the system allows");
    SCOPE_PUSH(scope, url->addresses, url->address_count)->host = path;
    return true;
}

static bool read_hosts(struct scope *scope, char *hosts, bool sentinel, struct redis_url *url) {
    char *path = cut(hosts, '/');
    while (hosts) {
        char *rest = cut(hosts, ',');
        if (rest && !sentinel)
            return refuse(scope, "only redis+sentinel:// takes several hosts");
        struct redis_address *address = SCOPE_PUSH(scope, url->addresses, url->address_count);
        if (!read_address(scope, hosts, sentinel ? SENTINEL_PORT : REDIS_PORT, address))
            return false;
        hosts = rest;
    }
    if (!sentinel)
        return read_database(scope, path, url);
    const char *database = path ? cut(path, '/') : NULL;
    if (!path || !*path)
        return refuse(scope, "the primary's name is missing, as in redis+sentinel://host:26379/NAME");
    url->service = path;
    return url_decode(scope, path) && read_database(scope, database, url);
}

// A password often holds a / or @ that nobody encoded, so the login ends at the last @, short of a password
// among the parameters. A socket's path may hold an @ too, so there it ends where the path begins.
static char *find_login_end(char *text, const struct scheme *scheme) {
    if (scheme->socket && *text == '/')
        return NULL;
    if (scheme->socket)
        return strstr(text, "@/");
    const char *end = strcasestr(strchrnul(text, '?'), "password=");
    if (!end)
        end = text + strlen(text);
    return memrchr(text, '@', (size_t)(end - text));
}

static const struct scheme *find_scheme(const char *text) {
    for (size_t i = 0; i < COUNT_OF(schemes); i++)
        if (strncasecmp(text, schemes[i].name, strlen(schemes[i].name)) == 0)
            return &schemes[i];
    return NULL;
}

static const char *redact(struct scope *scope, const struct scheme *scheme, const char *user,
                          const char *place, const char *database) {
    struct text text = {.scope = scope};
    text_add(&text, scheme->name);
    if (user)
        text_format(&text, "%s@", user);
    text_add(&text, place);
    if (database)
        text_format(&text, "?db=%s", database);
    return text_printable(scope, text_string(&text));
}

static bool read_url(struct scope *scope, const char *text, struct redis_url *url) {
    const struct scheme *scheme = find_scheme(text);
    if (!scheme)
        return refuse(scope,
                      "it must begin with redis://, rediss://, valkey://, unix:// or redis+sentinel://");
    if (strlen(text) > URL_MOST_BYTES)
        return scope_fail(scope, ERROR_USAGE, "it is over the limit of %d KiB", URL_MOST_BYTES / 1024);

    *url = (struct redis_url){.tls = scheme->tls};
    char *place = scope_copy(scope, text + strlen(scheme->name));
    char *login_end = find_login_end(place, scheme);
    if (login_end) {
        *login_end = '\0';
        if (!read_login(scope, place, url))
            return false;
        place = login_end + 1;
    }
    struct url_query query;
    if (!url_query_parse(scope, cut(place, '?'), &query))
        return false;
    const char *database = url_query_value(query, "db");
    url->redacted = redact(scope, scheme, url->user, place, database);
    bool placed;
    if (scheme->socket)
        placed = read_socket(scope, place, url);
    else
        placed = read_hosts(scope, place, scheme->sentinel, url);
    return placed && read_database(scope, database, url) && redis_parameters_read(scope, query, url);
}

bool redis_url_parse(struct scope *scope, const char *text, struct redis_url *out) {
    return read_url(scope, text, out) || scope_explain(scope, "bad Redis URL");
}

const char *redis_address_print(struct scope *scope, struct redis_address address) {
    if (!address.port)
        return address.host;
    return scope_format(scope, strchr(address.host, ':') ? "[%s]:%d" : "%s:%d", address.host, address.port);
}
