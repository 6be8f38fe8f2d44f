#include "redis/url.h"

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
    {.name = "rediss://", .tls = true},
    {.name = "unix://", .socket = true},
    {.name = "redis+sentinel://", .sentinel = true},
    {.name = "rediss+sentinel://", .sentinel = true, .tls = true},
};

static bool refuse(struct scope *scope, const char *problem) {
    return scope_fail(scope, ERROR_USAGE, "bad Redis URL: %s", problem);
}

// Ends `text` at its first `separator` and gives what follows, or NULL if there is none.
static char *cut(char *text, char separator) {
    char *found = strchr(text, separator);
    if (!found)
        return NULL;
    *found = '\0';
    return found + 1;
}

static bool decode(struct scope *scope, char *text) {
    char *out = text;
    for (const char *at = text; *at; at++, out++) {
        *out = *at;
        if (*at != '%')
            continue;
        if (!isxdigit((unsigned char)at[1]) || !isxdigit((unsigned char)at[2]))
            return refuse(scope, "a % is not followed by two hex digits; write a % itself as %25");
        *out = (char)strtol((char[]){at[1], at[2], '\0'}, NULL, 16);
        if (!*out)
            return refuse(scope, "it holds %00, which cannot be sent");
        at += 2;
    }
    *out = '\0';
    return true;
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
    return decode(scope, text) && decode(scope, password);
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
    *out = (struct redis_address){text, port};
    return !bracketed || decode(scope, text);
}

static bool read_database(struct scope *scope, const char *text, struct redis_url *url) {
    if (!text || !*text || read_number(text, 0, MOST_DATABASE, &url->database))
        return true;
    return refuse(scope, "the database must be a number, as in redis://127.0.0.1:6379/2");
}

static bool read_socket(struct scope *scope, char *path, struct redis_url *url) {
    if (!decode(scope, path))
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
    return decode(scope, path) && read_database(scope, database, url);
}

static bool read_query(struct scope *scope, const char *query, struct redis_url *url) {
    if (!query || !*query)
        return true;
    if (text_starts_with(query, "db=") && !strchr(query, '&'))
        return read_database(scope, query + strlen("db="), url);
    return refuse(scope, "only db=NUMBER may follow the ?; TLS files have options of their own");
}

// A password often holds a / or @ that nobody encoded, so the login ends at the last @. A socket's path may
// hold an @ too, so there it ends where the path begins.
static char *find_login_end(char *text, const struct scheme *scheme) {
    if (!scheme->socket)
        return strrchr(text, '@');
    return *text == '/' ? NULL : strstr(text, "@/");
}

bool redis_url_parse(struct scope *scope, const char *text, struct redis_url *out) {
    const struct scheme *scheme = NULL;
    for (size_t i = 0; i < COUNT_OF(schemes); i++)
        if (strncasecmp(text, schemes[i].name, strlen(schemes[i].name)) == 0)
            scheme = &schemes[i];
    if (!scheme)
        return refuse(scope, "it must begin with redis://, rediss://, unix:// or redis+sentinel://");

    *out = (struct redis_url){.tls = scheme->tls};
    char *login = scope_copy(scope, text + strlen(scheme->name));
    char *login_end = find_login_end(login, scheme);
    char *place = login_end ? login_end + 1 : login;
    if (login_end) {
        *login_end = '\0';
        if (!read_login(scope, login, out))
            return false;
    }
    const char *user = out->user ? scope_format(scope, "%s@", out->user) : "";
    out->redacted = text_printable(scope, scope_format(scope, "%s%s%s", scheme->name, user, place));

    const char *query = cut(place, '?');
    if (scheme->socket)
        return read_socket(scope, place, out) && read_query(scope, query, out);
    return read_hosts(scope, place, scheme->sentinel, out) && read_query(scope, query, out);
}

const char *redis_address_print(struct scope *scope, struct redis_address address) {
    if (!address.port)
        return address.host;
    return scope_format(scope, strchr(address.host, ':') ? "[%s]:%d" : "%s:%d", address.host, address.port);
}
