#include "cli/program.h"
#include "health.h"
#include "job/settings.h"
#include "worker.h"

#include <string.h>

enum {
    DEFAULT_CONCURRENCY = 4,
    MOST_CONCURRENCY = 256,
    DEFAULT_LEASE_MS = 5000,
    LEAST_LEASE_MS = 200,
    MOST_LEASE_MS = 60 * 60 * 1000,
};

// A queue's name follows the rules of the `queue` setting.
static bool read_queues(struct scope *scope, const char *list, struct strings *out) {
    json_t *checked = scope_json(scope, json_object());
    if (!list)
        list = "default";
    for (char *rest = scope_copy(scope, list); rest;) {
        struct settings settings;
        if (!settings_put(scope, checked, "queue", strsep(&rest, ",")) ||
            !settings_read(scope, checked, &settings))
            return scope_explain(scope, "--queues");
        strings_include(scope, out, scope_copy(scope, settings.queue));
    }
    return true;
}

static bool read_options(struct scope *scope, const struct options *given, struct worker_options *out) {
    int64_t concurrency = DEFAULT_CONCURRENCY;
    *out = (struct worker_options){.lease_ms = DEFAULT_LEASE_MS};
    if (!options_count(scope, given, "concurrency", &concurrency) ||
        !options_duration_ms(scope, given, "lease", &out->lease_ms))
        return false;
    if (concurrency < 1 || concurrency > MOST_CONCURRENCY)
        return scope_fail(scope, ERROR_USAGE, "--concurrency must be from 1 to %d", MOST_CONCURRENCY);
    if (out->lease_ms < LEAST_LEASE_MS || out->lease_ms > MOST_LEASE_MS)
        return scope_fail(scope, ERROR_USAGE, "--lease must be from 200ms to 1h");
    out->concurrency = (int)concurrency;
    return read_queues(scope, options_value(given, "queues"), &out->queues);
}

static enum exit_code run(struct invocation *invocation) {
    struct scope *scope = invocation->scope;
    const struct redis_target *target = redis_target_new(scope, &invocation->config.redis);
    struct worker_options options;
    if (!target || !read_options(scope, &invocation->options, &options))
        return EXIT_USAGE;
    bool fine;
    if (options_has(&invocation->options, "health"))
        fine = health_check(scope, target->prefix);
    else
        fine = worker_run(scope, &invocation->config, target, &options);
    if (!fine)
        return EXIT_NOT_SUCCEEDED;
    return EXIT_FINE;
}

static const struct flag flags[] = {
    {"concurrency", "N", "the most batches to run at once (default: 4)", NULL},
    {"queues", "A,B", "the queues to serve, in turn (default: default)", NULL},
    {"lease", "DURATION", "how long after this worker dies others take over its batches (default: 5s)", NULL},
    {"health", NULL,
     "start nothing; exit 0 if a worker with this prefix is alive on this host or in this container", NULL},
    {0},
};

static const struct command work = {
    .summary = "run the batches of enqueued jobs",
    .details =
        "Start any number of workers; there is no leader. A worker waits for a server that is down, but "
        "exits with 3 if its login is refused at start-up.\n"
        "The first SIGTERM or SIGINT lets the batches in flight finish. The second stops the worker at "
        "once, with exit code 1. Neither loses or repeats any work.",
    .example = "backfill-worker --concurrency 8 --queues default,bulk\nbackfill-worker --health",
    .flags = flags,
    .run = run,
};

static const struct program program = {"backfill-worker", .commands = COMMANDS(&work), .daemon = true};

int main(int argc, char **argv) {
    return program_main(&program, argc, argv);
}
