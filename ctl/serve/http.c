#include "serve/http.h"

#include "serve/address.h"
#include "util/json.h"
#include "util/memory.h"

#include <string.h>

enum {
    MOST_BODY_BYTES = 16 * 1024,
    MOST_RECEIVED_BYTES =
        1024 * 1024, // of a body that is refused: a client reads no answer before it has sent all
    MOST_CONNECTIONS = 256,
    IDLE_SECONDS = 60,
};

struct exchange {
    struct scope scope;
    struct request request;
    size_t received_bytes;
};

static const char *const common_headers[][2] = {
    {"Content-Security-Policy",
     "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
     "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'"},
    {"Cache-Control", "no-store"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Referrer-Policy", "same-origin"},
    {"X-Content-Type-Options", "nosniff"},
};

const char *request_header(const struct request *request, const char *name) {
    return MHD_lookup_connection_value(request->connection, MHD_HEADER_KIND, name);
}

const char *request_parameter(const struct request *request, const char *name) {
    return MHD_lookup_connection_value(request->connection, MHD_GET_ARGUMENT_KIND, name);
}

const char *request_client(const struct request *request) {
    return address_print(
        request->scope,
        MHD_get_connection_info(request->connection, MHD_CONNECTION_INFO_CLIENT_ADDRESS)->client_addr);
}

struct response response_json(struct scope *scope, const json_t *value) {
    return (struct response){.status = MHD_HTTP_OK,
                             .type = "application/json",
                             .body = scope_format(scope, "%s\n", json_print(scope, value))};
}

struct response response_refusal(struct scope *scope, unsigned status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = scope_vformat(scope, format, arguments);
    va_end(arguments);
    struct response response =
        response_json(scope, scope_json(scope, json_pack("{so}", "error", json_from_text(message))));
    response.status = status;
    return response;
}

static unsigned status_for(enum error_kind kind) {
    switch (kind) {
    case ERROR_USAGE:
        return MHD_HTTP_BAD_REQUEST;
    case ERROR_FAILED:
        return MHD_HTTP_CONFLICT;
    case ERROR_OUTAGE:
        return MHD_HTTP_SERVICE_UNAVAILABLE;
    default:
        return MHD_HTTP_INTERNAL_SERVER_ERROR;
    }
}

struct response response_failure(struct scope *scope) {
    return response_refusal(scope, status_for(scope->error.kind), "%s", scope->error.message);
}

static enum MHD_Result send_response(struct MHD_Connection *connection, struct response response) {
    struct MHD_Response *reply =
        MHD_create_response_from_buffer(strlen(response.body), (void *)response.body, MHD_RESPMEM_MUST_COPY);
    if (!reply)
        return MHD_NO;
    MHD_add_response_header(reply, "Content-Type", response.type);
    for (size_t i = 0; i < COUNT_OF(common_headers); i++)
        MHD_add_response_header(reply, common_headers[i][0], common_headers[i][1]);
    if (response.header)
        MHD_add_response_header(reply, response.header, response.header_value);
    enum MHD_Result result = MHD_queue_response(connection, response.status, reply);
    MHD_destroy_response(reply);
    return result;
}

static struct exchange *exchange_new(struct MHD_Connection *connection, const char *method,
                                     const char *path) {
    struct exchange *exchange = memory_new(sizeof *exchange);
    struct scope *scope = &exchange->scope;
    exchange->request = (struct request){.scope = scope,
                                         .connection = connection,
                                         .method = text_equal(method, "HEAD") ? "GET" : method,
                                         .path = text_valid_utf8(scope, path, strlen(path)),
                                         .body = {.scope = scope}};
    return exchange;
}

static enum MHD_Result refuse_body(struct exchange *exchange) {
    return send_response(exchange->request.connection,
                         response_refusal(&exchange->scope, 413, "the body is over the limit of %d KiB",
                                          MOST_BODY_BYTES / 1024));
}

// Called for the headers, then for each piece of the body, then once more for the response.
static enum MHD_Result on_request(void *context, struct MHD_Connection *connection, const char *path,
                                  const char *method, const char *version, const char *piece,
                                  size_t *piece_length, void **state) {
    (void)version;
    struct exchange *exchange = *state;
    if (!exchange) {
        *state = exchange = exchange_new(connection, method, path);
        const char *announced = request_header(&exchange->request, "Content-Length");
        if (announced && strtoull(announced, NULL, 10) > MOST_RECEIVED_BYTES)
            return refuse_body(exchange);
        return MHD_YES;
    }
    if (*piece_length) {
        exchange->received_bytes += *piece_length;
        if (exchange->received_bytes > MOST_RECEIVED_BYTES)
            return MHD_NO; // closes the connection: libmicrohttpd cannot answer in mid-body
        if (exchange->received_bytes <= MOST_BODY_BYTES)
            text_add_bytes(&exchange->request.body, piece, *piece_length);
        *piece_length = 0;
        return MHD_YES;
    }
    if (exchange->received_bytes > MOST_BODY_BYTES)
        return refuse_body(exchange);
    const struct http_handler *handler = context;
    return send_response(connection, handler->answer(handler->context, &exchange->request));
}

static void on_completed(void *context, struct MHD_Connection *connection, void **state,
                         enum MHD_RequestTerminationCode cause) {
    (void)context;
    (void)connection;
    (void)cause;
    struct exchange *exchange = *state;
    if (exchange)
        scope_free(&exchange->scope);
    free(exchange);
    *state = NULL;
}

static void stop(void *daemon) {
    MHD_stop_daemon(daemon);
}

bool http_start(struct scope *scope, int listener, struct http_handler *handler) {
    struct MHD_Daemon *daemon = MHD_start_daemon(
        MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_THREAD_PER_CONNECTION | MHD_USE_ITC, 0, NULL, NULL, on_request,
        handler, MHD_OPTION_LISTEN_SOCKET, listener, MHD_OPTION_NOTIFY_COMPLETED, on_completed, NULL,
        MHD_OPTION_CONNECTION_LIMIT, (unsigned)MOST_CONNECTIONS, MHD_OPTION_CONNECTION_TIMEOUT,
        (unsigned)IDLE_SECONDS, MHD_OPTION_END);
    if (!daemon)
        return scope_fail(scope, ERROR_FAILED, "libmicrohttpd could not start");
    scope_defer(scope, stop, daemon);
    return true;
}
