#include "serve/address.h"

#include "util/text.h"

#include <arpa/inet.h>
#include <errno.h>
#include <netdb.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

struct authority {
    const char *host;
    const char *port; // NULL if there is none
};

static struct authority split(struct scope *scope, const char *text) {
    const char *host = text;
    const char *host_end = strchrnul(text, ':');
    const char *rest = host_end;
    if (*text == '[' && strchr(text, ']')) {
        host = text + 1;
        host_end = strchr(text, ']');
        rest = host_end + 1;
    }
    return (struct authority){scope_copy_bytes(scope, host, (size_t)(host_end - host)),
                              *rest == ':' ? rest + 1 : NULL};
}

static bool is_port(const char *text) {
    return text && *text && !text[strspn(text, "0123456789")] && strtol(text, NULL, 10) <= UINT16_MAX;
}

// Gives getaddrinfo's result. IPv4 is preferred, so that "localhost" is where people will look for it.
static int resolve(const char *host, const char *port, int flags, struct address *out) {
    struct addrinfo *found;
    int failure =
        getaddrinfo(host, port, &(struct addrinfo){.ai_flags = flags, .ai_socktype = SOCK_STREAM}, &found);
    if (failure)
        return failure;
    const struct addrinfo *chosen = found;
    while (chosen->ai_family != AF_INET && chosen->ai_next)
        chosen = chosen->ai_next;
    *out = (struct address){.length = chosen->ai_addrlen};
    memcpy(&out->socket, chosen->ai_addr, chosen->ai_addrlen);
    freeaddrinfo(found);
    return 0;
}

bool address_read(struct scope *scope, const char *text, struct address *out) {
    struct authority authority = split(scope, text);
    if (!*authority.host || !is_port(authority.port))
        return scope_fail(scope, ERROR_USAGE,
                          "\"%s\" is not HOST:PORT; write it like 127.0.0.1:8080, 0.0.0.0:8080 or [::1]:8080",
                          text);
    int failure = resolve(authority.host, authority.port, AI_NUMERICSERV, out);
    return !failure || scope_fail(scope, ERROR_USAGE, "cannot find the host \"%s\": %s", authority.host,
                                  gai_strerror(failure));
}

bool address_is_loopback(const struct address *address) {
    const void *socket = &address->socket;
    if (address->socket.ss_family == AF_INET6)
        return IN6_IS_ADDR_LOOPBACK(&((const struct sockaddr_in6 *)socket)->sin6_addr);
    return ntohl(((const struct sockaddr_in *)socket)->sin_addr.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET;
}

bool address_names_loopback(struct scope *scope, const char *host_header) {
    const char *host = split(scope, host_header).host;
    struct address address = {0};
    return strcasecmp(host, "localhost") == 0 ||
           (resolve(host, NULL, AI_NUMERICHOST, &address) == 0 && address_is_loopback(&address));
}

const char *address_print(struct scope *scope, const struct sockaddr *socket) {
    char host[NI_MAXHOST] = "", port[NI_MAXSERV] = "";
    bool is_ipv6 = socket->sa_family == AF_INET6;
    getnameinfo(socket, is_ipv6 ? sizeof(struct sockaddr_in6) : sizeof(struct sockaddr_in), host, sizeof host,
                port, sizeof port, NI_NUMERICHOST | NI_NUMERICSERV);
    return scope_format(scope, is_ipv6 ? "[%s]:%s" : "%s:%s", host, port);
}

int address_listen(struct scope *scope, struct address *address) {
    struct sockaddr *place = (struct sockaddr *)&address->socket;
    int listener = socket(place->sa_family, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    if (listener >= 0 && setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &(int){1}, sizeof(int)) == 0 &&
        bind(listener, place, address->length) == 0 && listen(listener, SOMAXCONN) == 0 &&
        getsockname(listener, place, &address->length) == 0)
        return listener;
    const char *cause = strerror(errno);
    scope_set_error(scope, ERROR_USAGE, "cannot listen on %s: %s; choose another address with --listen",
                    address_print(scope, place), cause);
    if (listener >= 0)
        close(listener);
    return -1;
}

const char *address_for_link(struct scope *scope, const struct address *address) {
    const char *text = address_print(scope, (const struct sockaddr *)&address->socket);
    if (text_starts_with(text, "0.0.0.0:"))
        return scope_format(scope, "127.0.0.1%s", strrchr(text, ':'));
    if (text_starts_with(text, "[::]:"))
        return scope_format(scope, "[::1]%s", strrchr(text, ':'));
    return text;
}
