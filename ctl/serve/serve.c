// backfillctl serve
#include "cli/program.h"
#include "commands.h"
#include "serve/address.h"
#include "serve/routes.h"

#include <ctype.h>
#include <openssl/rand.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#define DEFAULT_ADDRESS "127.0.0.1:8080"
#define MAKE_A_TOKEN "export " GUARD_TOKEN_VARIABLE "=$(openssl rand -hex 16)"

enum {
    SAFE_TOKEN_LENGTH = 16,
    MADE_TOKEN_BYTES = 16,
};

static bool make_token(struct scope *scope, struct guard *guard) {
    unsigned char bytes[MADE_TOKEN_BYTES];
    if (RAND_bytes(bytes, sizeof bytes) != 1)
        return scope_fail(scope, ERROR_USAGE, "cannot make a token; set one: " MAKE_A_TOKEN);
    struct text token = {.scope = scope};
    for (size_t i = 0; i < sizeof bytes; i++)
        text_format(&token, "%02x", bytes[i]);
    guard->token = text_string(&token);
    guard->token_is_made = true;
    return true;
}

static bool choose_token(struct scope *scope, struct guard *guard) {
    const char *token = getenv(GUARD_TOKEN_VARIABLE);
    if (!token || !*token)
        return make_token(scope, guard);
    for (const char *byte = token; *byte; byte++)
        if (!isgraph((unsigned char)*byte))
            return scope_fail(scope, ERROR_USAGE,
                              GUARD_TOKEN_VARIABLE
                              " must be ASCII, with no space or line break: " MAKE_A_TOKEN);
    if (strlen(token) < SAFE_TOKEN_LENGTH)
        log_line(LOG_WARNING, "the token is short enough to be guessed; make a better one: " MAKE_A_TOKEN);
    guard->token = token;
    return true;
}

// A token of the user's own is never printed. One that was made here goes after "#", which a browser does not
// send.
static void announce(struct scope *scope, const struct address *address, struct guard guard) {
    const char *place = address_for_link(scope, address);
    const char *mode = guard.read_only ? " (read-only)" : "";
    if (guard.token_is_made)
        log_always("the dashboard is at http://%s/#token=%s%s", place, guard.token, mode);
    else
        log_line(LOG_INFO, "the dashboard is at http://%s/%s (it asks for the token)", place, mode);
}

// The signals are blocked before any thread starts, so that they come here. A second one ends the process
// at once, even if a request still waits for a server.
static bool serve_until_signal(struct scope *scope, struct http_handler *handler, struct address *address,
                               struct guard guard) {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &signals, NULL);
    int listener = address_listen(scope, address);
    if (listener < 0 || !http_start(scope, listener, handler))
        return false;
    announce(scope, address, guard);
    sigwait(&signals, &(int){0});
    pthread_sigmask(SIG_UNBLOCK, &signals, NULL);
    return true;
}

static enum exit_code run(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    // Requests outlive this function, until the scope is freed.
    struct config *config = scope_alloc(scope, sizeof *config);
    *config = invocation->config;
    const char *listen = options_value(&invocation->options, "listen");
    struct guard guard = {.read_only = options_has(&invocation->options, "read-only")};
    struct address address;
    if (!address_read(scope, listen ? listen : DEFAULT_ADDRESS, &address) || !choose_token(scope, &guard))
        return EXIT_USAGE;
    guard.on_loopback = address_is_loopback(&address);
    struct http_handler *handler = routes_new(scope, config, guard);
    if (!handler)
        return EXIT_USAGE;
    log_setup("backfillctl", config->json_logs ? LOG_JSON : LOG_TEXT, config->log_level);
    return serve_until_signal(scope, handler, &address, guard) ? EXIT_FINE : EXIT_USAGE;
}

static const struct flag flags[] = {
    {"listen", "HOST:PORT", "where to listen (default: " DEFAULT_ADDRESS ")", NULL},
    {"read-only", NULL, "show everything, and refuse every change", NULL},
    {0},
};

const struct command serve_command = {
    .name = "serve",
    .summary = "serve the dashboard, and metrics for Prometheus",
    .details =
        "The dashboard is at /, the metrics at /metrics, and a health check at /healthz.\n"
        "Open the link that it prints, which holds a new token; or set your own in " GUARD_TOKEN_VARIABLE ", "
        "which the page then asks for. On loopback, /metrics needs no token unless you set one.\n"
        "Other clients send it as a bearer token. There is no TLS: across a network, put a proxy or a "
        "tunnel in front.",
    .example = "backfillctl serve\nbackfillctl serve --listen 0.0.0.0:8080 --read-only",
    .flags = flags,
    .run = run,
};
