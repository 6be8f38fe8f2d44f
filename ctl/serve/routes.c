#include "serve/routes.h"

#include "serve/assets.h"
#include "serve/changes.h"
#include "serve/metrics.h"
#include "serve/start.h"
#include "serve/views.h"

#include <pthread.h>
#include <string.h>
#include <time.h>

enum {
    TURN_SECONDS = 20
};

// Connections that requests take turns at.
struct desk {
    pthread_mutex_t lock;
    struct servers servers;
};

// Pages and scrapes keep their connections, apart from each other. A change makes its own, so that it never
// waits behind a slow read, or meets a connection that died while idle.
enum connections {
    PAGE_DESK,
    PAUSE_DESK,
    METRICS_DESK,
    DESK_COUNT,
    FRESH = DESK_COUNT,
    NO_CONNECTIONS,
};

struct site {
    const struct config *config;
    struct guard guard;
    struct desk desks[DESK_COUNT];
    struct http_handler handler;
};

struct route {
    const char *path; // each * is one part of the path: first the database, then the run
    enum access access;
    enum connections connections;
    struct response (*handle)(const struct call *call);
};

static struct response answer_health(const struct call *call) {
    (void)call;
    return (struct response){.status = MHD_HTTP_OK, .type = "text/plain; charset=utf-8", .body = "ok\n"};
}

static const struct route routes[] = {
    {"/healthz", ACCESS_PUBLIC, NO_CONNECTIONS, answer_health},
    {"/metrics", ACCESS_METRICS, METRICS_DESK, metrics_answer},
    {"/api/overview", ACCESS_READ, PAGE_DESK, view_overview},
    {"/api/paused", ACCESS_READ, PAUSE_DESK, view_paused},
    {"/api/jobs", ACCESS_READ, PAGE_DESK, view_jobs},
    {"/api/runs", ACCESS_WRITE, NO_CONNECTIONS, start_answer},
    {"/api/runs/*/*", ACCESS_READ, PAGE_DESK, view_run},
    {"/api/pause", ACCESS_WRITE, FRESH, change_pause},
    {"/api/resume", ACCESS_WRITE, FRESH, change_resume},
    {"/api/runs/*/*/pause", ACCESS_WRITE, FRESH, change_pause},
    {"/api/runs/*/*/resume", ACCESS_WRITE, FRESH, change_resume},
    {"/api/runs/*/*/cancel", ACCESS_WRITE, FRESH, change_cancel},
    {"/api/runs/*/*/complete", ACCESS_WRITE, FRESH, change_complete},
    {"/api/runs/*/*/retry", ACCESS_WRITE, FRESH, change_retry},
    {"/api/runs/*/*/accept", ACCESS_WRITE, FRESH, change_accept},
    {"/api/runs/*/*/set", ACCESS_WRITE, FRESH, change_set},
};

static bool matches(const char *pattern, struct call *call) {
    const char *path = call->request->path;
    call->database = call->run = NULL;
    for (; *pattern; pattern++) {
        size_t length = *pattern == '*' ? strcspn(path, "/") : *pattern == *path;
        if (!length)
            return false;
        if (*pattern == '*')
            *(call->database ? &call->run : &call->database) = scope_copy_bytes(call->scope, path, length);
        path += length;
    }
    return !*path;
}

static const struct route *find_route(struct call *call) {
    for (size_t i = 0; i < COUNT_OF(routes); i++)
        if (matches(routes[i].path, call))
            return &routes[i];
    return NULL;
}

static struct response handle_at(struct desk *desk, const struct route *route, struct call call) {
    if (pthread_mutex_timedlock(&desk->lock, &(struct timespec){.tv_sec = time(NULL) + TURN_SECONDS}) != 0)
        return response_refusal(call.scope, MHD_HTTP_SERVICE_UNAVAILABLE,
                                "earlier requests are still waiting for PostgreSQL or Redis");
    call.servers = &desk->servers;
    struct response response = route->handle(&call);
    pthread_mutex_unlock(&desk->lock);
    return response;
}

static struct response handle(struct site *site, const struct route *route, struct call call) {
    if (call.database) {
        const struct database_config *database = config_database(call.scope, site->config, call.database);
        if (!database)
            return response_refusal(call.scope, MHD_HTTP_NOT_FOUND, "%s", call.scope->error.message);
        call.database = database->name;
    }
    if (route->connections < DESK_COUNT)
        return handle_at(&site->desks[route->connections], route, call);
    if (route->connections == FRESH) {
        call.servers = scope_alloc(call.scope, sizeof *call.servers);
        if (!servers_open(call.scope, site->config, call.database, true, call.servers))
            return response_failure(call.scope);
    }
    return route->handle(&call);
}

static struct response wrong_method(const struct request *request, const char *method) {
    struct response response =
        response_refusal(request->scope, MHD_HTTP_METHOD_NOT_ALLOWED, "%s takes %s", request->path, method);
    response.header = "Allow";
    response.header_value = method;
    return response;
}

static struct response answer(void *context, const struct request *request) {
    struct site *site = context;
    struct call call = {.scope = request->scope,
                        .request = request,
                        .config = site->config,
                        .read_only = site->guard.read_only};
    struct response response = {0};
    const struct route *route = find_route(&call);
    if (!route && !assets_find(request->path, &response))
        return response_refusal(request->scope, MHD_HTTP_NOT_FOUND, "there is nothing at %s", request->path);
    enum access access = route ? route->access : ACCESS_PUBLIC;
    const char *method = access == ACCESS_WRITE ? "POST" : "GET";
    if (!text_equal(request->method, method))
        return wrong_method(request, method);
    if (!guard_admits(&site->guard, request, access, &response) || !route)
        return response;
    return handle(site, route, call);
}

struct http_handler *routes_new(struct scope *scope, const struct config *config, struct guard guard) {
    struct site *site = scope_alloc(scope, sizeof *site);
    *site = (struct site){.config = config, .guard = guard, .handler = {answer, site}};
    for (size_t i = 0; i < DESK_COUNT; i++) {
        pthread_mutex_init(&site->desks[i].lock, NULL);
        if (!servers_open(scope, config, NULL, true, &site->desks[i].servers))
            return NULL;
    }
    return &site->handler;
}
