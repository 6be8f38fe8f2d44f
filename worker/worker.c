#include "worker.h"

#include "engine/watch.h"
#include "health.h"
#include "queue_listener.h"
#include "redis/facts.h"
#include "redis/failure.h"
#include "settle.h"
#include "util/clock.h"
#include "util/json.h"
#include "util/number.h"

#include <unistd.h>

enum {
    MOST_HEARTBEAT_MS = 1000,
    HEARTBEATS_PER_LEASE = 4,
    // Some services bill each command, so a worker with nothing to do speaks to Redis seldom.
    LONGEST_IDLE_MS = 15000,
    LEASES_PER_IDLE_HEARTBEAT = 3,
    FACTS_REMINDER_MS = 24 * 60 * 60 * 1000,
    LAST_ROUND_MS = 2000, // how long the reconcilers may take over their last round
};

static const int stop_signals[] = {SIGTERM, SIGINT};

struct daemon {
    struct worker worker;
    struct dispatch *dispatch;
    struct queue_listener *queue_listener;
    uv_handle_t *health;
    uv_timer_t heartbeat;
    uv_signal_t signals[COUNT_OF(stop_signals)];
    int64_t heartbeat_ms; // when the last was sent
    bool beating;         // a heartbeat is on its way
    bool knows_redis;     // a heartbeat has succeeded
    bool leaving;         // the drain is over
};

static void drain(struct worker *worker) {
    worker->draining = true;
    watch_stop_all();
    uv_async_send(&worker->news);
}

static void on_long_turn(void *news) {
    uv_async_send(news);
}

static void give_up(struct worker *worker, const struct error *error) {
    if (!worker->draining)
        failure_copy(worker->scope, error);
    drain(worker);
}

static void on_facts(void *context, struct scope *scope, json_t *reply) {
    struct worker *worker = context;
    if (!json_is_string(reply))
        return;
    struct redis_facts facts = redis_facts_parse(scope, json_string_value(reply), worker->prefix);
    const char *const problems[] = {facts.version_problem, facts.cluster_problem, facts.eviction_problem};
    for (size_t i = 0; i < COUNT_OF(problems); i++)
        if (problems[i] && ttl_set_add(&worker->told, problems[i], FACTS_REMINDER_MS))
            log_line(LOG_WARNING, "%s", problems[i]);
}

// Once the listener has lost its connection, Redis may have lost the pause flags.
static void resume_listening(struct daemon *daemon) {
    if (queue_listener_is_waiting(daemon->queue_listener))
        return;
    queue_listener_start(daemon->queue_listener);
    for (size_t i = 0; i < daemon->worker.config->database_count; i++)
        reconciler_prompt(daemon->worker.databases[i].reconciler, NULL);
}

static void on_heartbeat_answer(void *context, struct scope *scope, json_t *reply) {
    struct daemon *daemon = context;
    struct worker *worker = &daemon->worker;
    daemon->beating = false;
    worker->redis_works = reply != NULL;
    if (reply) {
        daemon->knows_redis = true;
        outage_end(&worker->redis, WITNESS_ROUNDS);
        resume_listening(daemon);
        dispatch_poll(daemon->dispatch);
    } else if (!daemon->knows_redis &&
               (failure_is_refusal(&scope->error) || scope->error.kind != ERROR_OUTAGE)) {
        scope->error.kind = ERROR_OUTAGE;
        give_up(worker, &scope->error);
    } else {
        outage_begin(&worker->redis, WITNESS_ROUNDS, scope->error.message);
    }
}

static int64_t idle_ms(const struct worker *worker) {
    return number_least(worker->lease_ms * LEASES_PER_IDLE_HEARTBEAT, LONGEST_IDLE_MS);
}

// A new run is then heard of at once by the listener, or within a round by its database's reconciler.
static bool is_idle(const struct daemon *daemon) {
    const struct worker *worker = &daemon->worker;
    for (size_t i = 0; i < worker->config->database_count; i++)
        if (!reconciler_is_idle(worker->databases[i].reconciler))
            return false;
    return worker->redis_works && queue_listener_is_waiting(daemon->queue_listener) &&
           dispatch_is_idle(daemon->dispatch);
}

static void on_heartbeat_due(uv_timer_t *timer) {
    struct daemon *daemon = timer->data;
    struct worker *worker = &daemon->worker;
    for (size_t i = 0; i < worker->config->database_count; i++) {
        reconciler_check_silence(worker->databases[i].reconciler);
        settle_old_outage(&worker->databases[i]);
        pool_close_old(&worker->databases[i].pool);
    }
    bool idle = is_idle(daemon);
    if (daemon->beating || (idle && clock_ms() < daemon->heartbeat_ms + worker->identity.rest_ms))
        return;
    daemon->heartbeat_ms = clock_ms();
    worker->identity.rest_ms = idle ? idle_ms(worker) : 0;
    daemon->beating = true;
    if (!worker->redis_works)
        link_call(worker->link, REDIS_WORDS("INFO"), 0, on_facts, worker);
    struct scope scope = {0};
    struct leases held = dispatch_leases(&scope, daemon->dispatch);
    worker->identity.busy = (int)held.count;
    link_call(worker->link,
              lease_heartbeat(&scope, worker->prefix, &worker->identity, worker->lease_ms, held), 0,
              on_heartbeat_answer, daemon);
    scope_free(&scope);
}

static void on_left(void *context, struct scope *scope, json_t *reply) {
    (void)scope;
    (void)reply;
    uv_stop(context);
}

static void leave(struct daemon *daemon) {
    struct worker *worker = &daemon->worker;
    daemon->leaving = true;
    uv_timer_stop(&daemon->heartbeat);
    if (!worker->redis_works) {
        uv_stop(&worker->loop);
        return;
    }
    const char *roster = scope_format(worker->scope, "%s:workers", worker->prefix);
    link_call(worker->link, REDIS_WORDS("HDEL", roster, worker->identity.id), 0, on_left, &worker->loop);
}

static void on_news(uv_async_t *news) {
    struct daemon *daemon = news->data;
    struct worker *worker = &daemon->worker;
    for (size_t i = 0; i < worker->config->database_count; i++) {
        struct reconciler *reconciler = worker->databases[i].reconciler;
        if (!worker->draining && reconciler_refusal(reconciler))
            give_up(worker, reconciler_refusal(reconciler));
    }
    if (!worker->draining)
        dispatch_poll(daemon->dispatch);
    else if (!daemon->leaving && dispatch_is_idle(daemon->dispatch))
        leave(daemon);
}

static void on_signal(uv_signal_t *handle, int number) {
    (void)number;
    struct worker *worker = handle->data;
    if (worker->draining) {
        log_line(LOG_WARNING, "stopping at once; batches in flight are rolled back, and will be run again");
        _exit(EXIT_NOT_SUCCEEDED);
    }
    log_line(LOG_INFO, "draining; send the signal again to stop at once");
    drain(worker);
}

// The random part tells apart containers that share a host name and a process id.
static struct roster_entry identify(struct scope *scope, const struct config *config,
                                    const struct worker_options *options) {
    size_t size = UV_MAXHOSTNAMESIZE;
    char *host = scope_alloc(scope, size);
    uv_os_gethostname(host, &size);
    unsigned salt = 0;
    uv_random(NULL, NULL, &salt, sizeof salt, 0, NULL);
    struct roster_entry identity = {.id = scope_format(scope, "%s:%d:%08x", host, (int)getpid(), salt),
                                    .host = host,
                                    .version = BACKFILL_VERSION,
                                    .queues = options->queues,
                                    .concurrency = options->concurrency};
    for (size_t i = 0; i < config->database_count; i++)
        strings_add(scope, &identity.databases, config->databases[i].name);
    return identity;
}

static void open_handles(struct daemon *daemon, const struct redis_target *target) {
    struct worker *worker = &daemon->worker;
    for (size_t i = 0; i < COUNT_OF(stop_signals); i++) {
        uv_signal_init(&worker->loop, &daemon->signals[i]);
        uv_signal_start(&daemon->signals[i], on_signal, stop_signals[i]);
        daemon->signals[i].data = worker;
    }
    uv_async_init(&worker->loop, &worker->news, on_news);
    watch_report_to(on_long_turn, &worker->news);
    uv_timer_init(&worker->loop, &daemon->heartbeat);
    worker->news.data = daemon->heartbeat.data = daemon;
    int64_t interval_ms = number_least(worker->lease_ms / HEARTBEATS_PER_LEASE, MOST_HEARTBEAT_MS);
    uv_timer_start(&daemon->heartbeat, on_heartbeat_due, 0, (uint64_t)interval_ms);
    worker->link = link_new(worker->scope, &worker->loop, target);
    daemon->dispatch = dispatch_new(worker);
    daemon->queue_listener = queue_listener_new(worker, target, daemon->dispatch);
    daemon->health = health_serve(worker->scope, &worker->loop, worker->prefix);
    if (!daemon->health)
        log_line(LOG_WARNING, "%s", worker->scope->error.message);
    scope_clear_error(worker->scope);
}

static void close_handles(struct daemon *daemon) {
    struct worker *worker = &daemon->worker;
    dispatch_close(daemon->dispatch);
    queue_listener_close(daemon->queue_listener);
    link_close(worker->link);
    if (daemon->health)
        uv_close(daemon->health, NULL);
    uv_close((uv_handle_t *)&daemon->heartbeat, NULL);
    uv_close((uv_handle_t *)&worker->news, NULL);
    for (size_t i = 0; i < COUNT_OF(stop_signals); i++)
        uv_close((uv_handle_t *)&daemon->signals[i], NULL);
    uv_run(&worker->loop, UV_RUN_DEFAULT);
    uv_loop_close(&worker->loop);
    ttl_set_free(&worker->told);
}

// Other threads are still using what the scope holds, so the usual way out is closed.
static _Noreturn void abandon(const struct error *error) {
    if (error->kind)
        log_line(LOG_ERROR, "%s", error->message);
    _exit((int)error_exit_code(error));
}

static void start_reconcilers(struct worker *worker, const struct redis_target *target) {
    const struct config *config = worker->config;
    worker->databases = scope_alloc(worker->scope, config->database_count * sizeof *worker->databases);
    for (size_t i = 0; i < config->database_count; i++) {
        worker->databases[i].name = config->databases[i].name;
        worker->databases[i].pool = (struct pool){.url = config->databases[i].url, .schema = config->schema};
        worker->databases[i].reconciler =
            reconciler_start(worker->scope, config, i, target, &worker->news, idle_ms(worker));
        if (!worker->databases[i].reconciler)
            abandon(&worker->scope->error);
    }
}

static void stop_reconcilers(struct worker *worker) {
    int64_t deadline_ms = clock_ms() + LAST_ROUND_MS;
    for (size_t i = 0; i < worker->config->database_count; i++)
        reconciler_stop(worker->databases[i].reconciler);
    for (size_t i = 0; i < worker->config->database_count; i++)
        if (!reconciler_join(worker->databases[i].reconciler, deadline_ms))
            abandon(&worker->scope->error);
}

bool worker_run(struct scope *scope, const struct config *config, const struct redis_target *target,
                const struct worker_options *options) {
    struct daemon daemon = {.worker = {.scope = scope,
                                       .config = config,
                                       .prefix = target->prefix,
                                       .identity = identify(scope, config, options),
                                       .lease_ms = options->lease_ms,
                                       .redis.server = "Redis"}};
    struct worker *worker = &daemon.worker;
    int status = uv_loop_init(&worker->loop);
    if (status < 0)
        return scope_fail(scope, ERROR_FAILED, "cannot make an event loop: %s", uv_strerror(status));
    open_handles(&daemon, target);
    log_fields(LOG_INFO,
               json_pack("{so ss si ss ss ss}", "worker", json_from_text(worker->identity.id), "version",
                         BACKFILL_VERSION, "concurrency", options->concurrency, "queues",
                         strings_join(scope, options->queues, ","), "databases",
                         strings_join(scope, worker->identity.databases, ","), "redis", target->url.redacted),
               "worker started");
    start_reconcilers(worker, target);
    uv_run(&worker->loop, UV_RUN_DEFAULT);
    stop_reconcilers(worker);
    close_handles(&daemon);
    if (scope->error.kind)
        return false;
    log_line(LOG_INFO, "worker stopped");
    return true;
}
