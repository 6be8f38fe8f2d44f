#include "support/web.h"

#include "support/port.h"
#include "support/programs.h"

#include <stdlib.h>
#include <sys/socket.h>
#include <unistd.h>

static json_t *made_tokens; // by port

const char *dashboard_token(int port) {
    return json_get_text(made_tokens, formatted("%d", port));
}

static const char *request_text(int port, struct web_request request) {
    const char *method = request.body ? "POST" : "GET", *body = request.body ? request.body : "";
    if (dashboard_token(port) && !request.anonymous)
        request.headers = formatted("Authorization: Bearer %s\r\n%s", dashboard_token(port),
                                    request.headers ? request.headers : "");
    return formatted("%s %s HTTP/1.1\r\nHost: %s\r\nContent-Type: %s\r\nContent-Length: %zu\r\n%s\r\n%s",
                     request.method ? request.method : method, request.path,
                     request.host ? request.host : formatted("127.0.0.1:%d", port),
                     request.type ? request.type : "application/json", strlen(body),
                     request.headers ? request.headers : "", body);
}

// NULL until all of the body has come.
static const char *body_of(const char *reply) {
    const char *gap = strstr(reply, "\r\n\r\n"), *length = strcasestr(reply, "\nContent-Length:");
    if (!gap || !length)
        return NULL;
    const char *body = gap + strlen("\r\n\r\n");
    return strlen(body) >= strtoul(strchr(length, ':') + 1, NULL, 10) ? body : NULL;
}

struct web_reply web_send(int port, struct web_request request) {
    int connection = port_connect(port);
    cr_assert(connection >= 0, "nothing listens on port %d", port);
    setsockopt(connection, SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){.tv_sec = AWAIT_MS / 1000},
               sizeof(struct timeval));
    const char *sent = request_text(port, request);
    cr_assert(write(connection, sent, strlen(sent)) == (ssize_t)strlen(sent));
    struct text received = {.scope = &test_scope};
    const char *body;
    while (!(body = body_of(text_string(&received)))) {
        char piece[BUFSIZ];
        ssize_t length = read(connection, piece, sizeof piece);
        cr_assert(length > 0, "no whole answer to %s:\n%s", request.path, text_string(&received));
        text_add_bytes(&received, piece, (size_t)length);
    }
    close(connection);
    const char *reply = text_string(&received);
    return (struct web_reply){(int)strtol(reply + strlen("HTTP/1.1"), NULL, 10),
                              scope_copy_bytes(&test_scope, reply, (size_t)(body - reply)), body};
}

struct dashboard dashboard_start(const char *flag) {
    int port = port_reserve();
    struct child *child = child_start("backfillctl", "serve", formatted("--listen=127.0.0.1:%d", port), flag);
    await_log(child, formatted("http://127.0.0.1:%d/", port));
    const char *token = strstr(child_log(child), "#token=");
    if (!made_tokens)
        made_tokens = scope_json(&test_scope, json_object());
    if (token) {
        token = strchr(token, '=') + 1;
        json_object_set_new(made_tokens, formatted("%d", port), json_stringn(token, strcspn(token, " \n")));
    }
    return (struct dashboard){port, child};
}

const char *dashboard_run_path(const char *job, const char *verb) {
    const char *path = formatted("/api/runs/default/%s", status_field(job, "id"));
    return verb ? formatted("%s/%s", path, verb) : path;
}
