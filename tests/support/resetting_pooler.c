#include "support/resetting_pooler.h"

#include "support/port.h"

#include <netinet/in.h>
#include <netinet/tcp.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

static int listener, server_port;

// Adds one message of the protocol to `to`, and gives its type, or 0 at the end. The first has no type byte.
static char read_message(int from, struct text *to, bool typed) {
    char type = '-';
    uint32_t length;
    if ((typed && recv(from, &type, 1, 0) != 1) ||
        recv(from, &length, sizeof length, MSG_WAITALL) != sizeof length)
        return 0;
    size_t rest = ntohl(length) - sizeof length;
    char *body = scope_alloc(to->scope, rest + 1);
    if (rest && recv(from, body, rest, MSG_WAITALL) != (ssize_t)rest)
        return 0;
    if (typed && type == 'K')
        body[0] ^= 0x40; // a pooler makes up the process id
    text_add_bytes(to, &type, typed);
    text_add_bytes(to, (const char *)&length, sizeof length);
    text_add_bytes(to, body, rest);
    return type;
}

static bool read_until(int from, struct text *to, const char *types) {
    for (char type; (type = read_message(from, to, true));)
        if (strchr(types, type))
            return true;
    return false;
}

static bool send_all(int to, const char *bytes, size_t length) {
    return send(to, bytes, length, MSG_NOSIGNAL) == (ssize_t)length;
}

// The client's messages up to a Sync, the server's answers, and the reset.
static bool carry_exchange(struct scope *scope, int client, int server, bool first) {
    static const char reset[] = "Q\0\0\0\016RESET ALL";
    struct text asked = {.scope = scope}, answered = {.scope = scope};
    if (!(first ? read_message(client, &asked, false) : read_until(client, &asked, "SQ")) ||
        !send_all(server, asked.bytes, asked.length) || !read_until(server, &answered, "Z") ||
        !send_all(client, answered.bytes, answered.length))
        return false;
    bool idle = answered.bytes[answered.length - 1] == 'I';
    return !idle || (send_all(server, reset, sizeof reset) && read_until(server, &answered, "Z"));
}

static void *serve_client(void *argument) {
    int client = *(int *)argument, server = port_connect(server_port);
    free(argument);
    setsockopt(client, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    for (bool first = true, open = true; open; first = false) {
        struct scope scope = {0};
        open = carry_exchange(&scope, client, server, first);
        scope_free(&scope);
    }
    close(client);
    close(server);
    return NULL;
}

static void start_detached(void *(*function)(void *), void *argument) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, function, argument) != 0)
        abort();
    pthread_detach(thread);
}

static void *accept_clients(void *unused) {
    for (int client; (client = accept4(listener, NULL, NULL, SOCK_CLOEXEC)) >= 0;) {
        int *owned = malloc(sizeof *owned);
        if (!owned)
            abort();
        *owned = client;
        start_detached(serve_client, owned);
    }
    return unused;
}

const char *resetting_pooler_start(const struct postgres *server) {
    int port = port_reserve();
    server_port = server->port;
    listener = port_listen(port);
    start_detached(accept_clients, NULL);
    return formatted("postgresql://postgres@127.0.0.1:%d/postgres?sslmode=disable&gssencmode=disable", port);
}
