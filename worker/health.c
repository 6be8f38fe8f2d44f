#include "health.h"

#include "util/clock.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum {
    MOST_WORKERS = 256,
    ANSWER_TIMEOUT_MS = 3000,
};

// A prefix too long for the name is cut, and is then only told from others by its beginning.
static struct sockaddr_un socket_name(const char *prefix, int number) {
    struct sockaddr_un name = {.sun_family = AF_UNIX};
    snprintf(name.sun_path + 1, sizeof name.sun_path - 1, "pgbackfill/%d/%s", number, prefix);
    return name;
}

static void close_socket(void *descriptor) {
    close(*(int *)descriptor);
}

static int open_socket(struct scope *scope) {
    int *descriptor = scope_alloc(scope, sizeof *descriptor);
    *descriptor = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    scope_defer(scope, close_socket, descriptor);
    return *descriptor;
}

static void on_asked(uv_poll_t *poll, int status, int events) {
    (void)status;
    (void)events;
    int listener;
    uv_fileno((uv_handle_t *)poll, &listener);
    int asker = accept4(listener, NULL, NULL, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (asker < 0)
        return;
    send(asker, "\n", 1, MSG_NOSIGNAL);
    close(asker);
}

uv_handle_t *health_serve(struct scope *scope, uv_loop_t *loop, const char *prefix) {
    int listener = open_socket(scope);
    for (int number = 0; number < MOST_WORKERS; number++) {
        struct sockaddr_un name = socket_name(prefix, number);
        if (bind(listener, (struct sockaddr *)&name, sizeof name) == 0 && listen(listener, SOMAXCONN) == 0) {
            uv_poll_t *poll = scope_alloc(scope, sizeof *poll);
            uv_poll_init(loop, poll, listener);
            uv_poll_start(poll, UV_READABLE, on_asked);
            return (uv_handle_t *)poll;
        }
    }
    scope_set_error(scope, ERROR_FAILED, "--health will not find this worker: %s", strerror(errno));
    return NULL;
}

static bool any_answers(struct pollfd *workers, size_t count) {
    int64_t deadline_ms = clock_ms() + ANSWER_TIMEOUT_MS;
    for (int64_t left_ms = ANSWER_TIMEOUT_MS; left_ms > 0; left_ms = deadline_ms - clock_ms()) {
        poll(workers, count, (int)left_ms);
        for (size_t i = 0; i < count; i++) {
            if (workers[i].revents && read(workers[i].fd, &(char){0}, 1) == 1)
                return true;
            if (workers[i].revents)
                workers[i].fd = -1;
        }
    }
    return false;
}

bool health_check(struct scope *scope, const char *prefix) {
    struct pollfd *workers = NULL;
    size_t count = 0;
    int asker = open_socket(scope);
    for (int number = 0; number < MOST_WORKERS; number++) {
        struct sockaddr_un name = socket_name(prefix, number);
        if (connect(asker, (struct sockaddr *)&name, sizeof name) == 0) {
            *SCOPE_PUSH(scope, workers, count) = (struct pollfd){.fd = asker, .events = POLLIN};
            asker = open_socket(scope);
        }
    }
    if (!count)
        return scope_fail(scope, ERROR_FAILED, "no worker with the prefix \"%s\" runs on this host", prefix);
    return any_answers(workers, count) ||
           scope_fail(scope, ERROR_FAILED, "the worker's loop does not answer");
}
