// HTTP requests to a server that the test has started on loopback, and the dashboard as one such server.
#pragma once

#include "support/child.h"

struct web_request {
    const char *path;
    const char *body;    // makes it a POST
    const char *method;  // default: by the body
    const char *host;    // default: 127.0.0.1:PORT
    const char *type;    // default: application/json
    const char *headers; // further lines, each ending in "\r\n"
    bool anonymous;      // without the token that the dashboard on this port has made
};

struct web_reply {
    int status;
    const char *headers, *body;
};

// web(port, "/api/pause", "{}", .host = "example.test")
#define web(port, ...) web_send((port), (struct web_request){.path = __VA_ARGS__})
struct web_reply web_send(int port, struct web_request request);

// The status is `expected`, and the body contains `part`.
#define assert_reply(reply, expected, part)                                                                  \
    do {                                                                                                     \
        struct web_reply reply_ = (reply);                                                                   \
        cr_assert(reply_.status == (expected), "HTTP %d, expected %d\n%s", reply_.status, (expected),        \
                  reply_.body);                                                                              \
        assert_contains(reply_.body, part);                                                                  \
    } while (0)

struct dashboard {
    int port;
    struct child *child;
};

// Returns once `backfillctl serve` listens. `flag` may be NULL.
struct dashboard dashboard_start(const char *flag);
// From the link that it has printed; NULL if the test has set a token of its own.
const char *dashboard_token(int port);
// "/api/runs/default/ID/VERB" for the newest run of a job; without the verb if that is NULL.
const char *dashboard_run_path(const char *job, const char *verb);
