// HTTP, on libmicrohttpd. Each connection has a thread, so a handler may block.
#pragma once

#include "util/text.h"

#include <microhttpd.h>

struct request {
    struct scope *scope; // lives until the response has been sent
    struct MHD_Connection *connection;
    const char *method; // GET stands for HEAD too
    const char *path;   // decoded, and valid UTF-8
    struct text body;
};

struct response {
    unsigned status;
    const char *type, *body;
    const char *header, *header_value; // one further header, or NULL
};

struct http_handler {
    struct response (*answer)(void *context, const struct request *request);
    void *context;
};

// Takes the socket, and serves until `scope` is freed. The handler must live as long.
bool http_start(struct scope *scope, int listener, struct http_handler *handler);

// NULL if it is not there.
const char *request_header(const struct request *request, const char *name);
const char *request_parameter(const struct request *request, const char *name);
const char *request_client(const struct request *request);

struct response response_json(struct scope *scope, const json_t *value);
// {"error": "..."}
struct response response_refusal(struct scope *scope, unsigned status, const char *format, ...)
    PRINTF_LIKE(3);
// A refusal for the scope's error.
struct response response_failure(struct scope *scope);
