#include "support/proxy.h"

#include "support/port.h"

#include <ctype.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

enum {
    CHUNK_BYTES = 64 * 1024,
    SILENT_NAP_MS = 10,
};

// One client's connection. A thread carries each direction.
struct link {
    struct proxy *proxy;
    int client, server;  // -1 once closed
    bool primed;         // the client has sent the trap's `after`
    atomic_bool trapped; // answers are dropped from now on
    struct link *older;
};

struct proxy {
    int port, server_port, listener;
    atomic_bool silent, sprung;
    atomic_int springs;
    pthread_mutex_t lock; // guards the rest, and the links' `primed` and closing
    struct trap trap;
    struct link *newest;
};

static pthread_t start_thread(void *(*function)(void *), void *argument) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, function, argument) != 0)
        abort();
    return thread;
}

static size_t receive(const struct link *link, int from, char *chunk) {
    ssize_t length = recv(from, chunk, CHUNK_BYTES, 0);
    while (link->proxy->silent)
        clock_sleep_ms(SILENT_NAP_MS);
    return length > 0 ? (size_t)length : 0;
}

static bool has_word(const char *start, const char *end, const char *word) {
    while ((start = memmem(start, end - start, word, strlen(word)))) {
        start += strlen(word);
        if (start == end || !isalpha((unsigned char)*start))
            return true;
    }
    return false;
}

// Gives the trap that these bytes spring, or one without `at`.
static struct trap spring(struct link *link, const char *chunk, size_t length) {
    struct proxy *proxy = link->proxy;
    struct trap sprung = {0};
    pthread_mutex_lock(&proxy->lock);
    const char *after = proxy->trap.after;
    const char *start = link->primed || !after ? chunk : memmem(chunk, length, after, strlen(after));
    link->primed = start != NULL;
    if (start && proxy->trap.at && has_word(start, chunk + length, proxy->trap.at)) {
        sprung = proxy->trap;
        proxy->trap = (struct trap){0};
    }
    pthread_mutex_unlock(&proxy->lock);
    return sprung;
}

static void *carry_answers(void *argument) {
    struct link *link = argument;
    char chunk[CHUNK_BYTES];
    for (size_t length; (length = receive(link, link->server, chunk)) > 0;) {
        if (link->trapped)
            return NULL;
        send(link->client, chunk, length, MSG_NOSIGNAL);
    }
    if (!link->trapped)
        shutdown(link->client, SHUT_RDWR);
    return NULL;
}

// Until the client hangs up or the trap springs.
static struct trap carry_requests(struct link *link, char *chunk) {
    struct trap trap = {0};
    for (size_t length; !trap.at && (length = receive(link, link->client, chunk)) > 0;) {
        trap = spring(link, chunk, length);
        link->trapped = trap.at != NULL;
        if (!trap.at || trap.deliver)
            send(link->server, chunk, length, MSG_NOSIGNAL);
    }
    return trap;
}

static void *serve_link(void *argument) {
    struct link *link = argument;
    char chunk[CHUNK_BYTES];
    pthread_t answers = start_thread(carry_answers, link);
    struct trap trap = carry_requests(link, chunk);
    // The server's answer shows that it has acted on what was delivered.
    if (trap.deliver)
        pthread_join(answers, NULL);
    if (trap.at) {
        link->proxy->sprung = true;
        link->proxy->springs++;
    }
    while (trap.hang && receive(link, link->client, chunk) > 0)
        continue;
    shutdown(link->server, SHUT_RDWR);
    shutdown(link->client, SHUT_RDWR);
    if (!trap.deliver)
        pthread_join(answers, NULL);
    pthread_mutex_lock(&link->proxy->lock);
    close(link->client);
    close(link->server);
    link->client = link->server = -1;
    pthread_mutex_unlock(&link->proxy->lock);
    return NULL;
}

static void *accept_clients(void *argument) {
    struct proxy *proxy = argument;
    struct scope scope = {0};
    for (int client; (client = accept4(proxy->listener, NULL, NULL, SOCK_CLOEXEC)) >= 0;) {
        struct link *link = scope_alloc(&scope, sizeof *link);
        *link = (struct link){.proxy = proxy, .client = client, .server = port_connect(proxy->server_port)};
        setsockopt(link->client, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
        setsockopt(link->server, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
        pthread_mutex_lock(&proxy->lock);
        link->older = proxy->newest;
        proxy->newest = link;
        pthread_mutex_unlock(&proxy->lock);
        pthread_detach(start_thread(serve_link, link));
    }
    return NULL;
}

struct proxy *proxy_start(int server_port) {
    struct proxy *proxy = scope_alloc(&test_scope, sizeof *proxy);
    int port = port_reserve();
    *proxy = (struct proxy){.port = port,
                            .server_port = server_port,
                            .listener = port_listen(port),
                            .lock = PTHREAD_MUTEX_INITIALIZER};
    cr_assert(proxy->listener >= 0, "cannot listen on port %d", port);
    pthread_detach(start_thread(accept_clients, proxy));
    return proxy;
}

int proxy_port(const struct proxy *proxy) {
    return proxy->port;
}

void proxy_cut(struct proxy *proxy) {
    pthread_mutex_lock(&proxy->lock);
    for (const struct link *link = proxy->newest; link; link = link->older)
        shutdown(link->client, SHUT_RDWR);
    pthread_mutex_unlock(&proxy->lock);
}

void proxy_set_silent(struct proxy *proxy, bool silent) {
    proxy->silent = silent;
}

void proxy_set_trap(struct proxy *proxy, struct trap trap) {
    pthread_mutex_lock(&proxy->lock);
    proxy->trap = trap;
    proxy->sprung = false;
    for (struct link *link = proxy->newest; link; link = link->older)
        link->primed = false;
    pthread_mutex_unlock(&proxy->lock);
}

bool proxy_trap_sprung(struct proxy *proxy) {
    return proxy->sprung;
}

int proxy_traps_sprung(const struct proxy *proxy) {
    return proxy->springs;
}
