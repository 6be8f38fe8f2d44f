#include "keeper.h"

#include "bell.h"
#include "memo.h"
#include "queue/flags.h"
#include "queue/queue.h"
#include "redis/failure.h"
#include "store/schema.h"
#include "util/clock.h"
#include "watch.h"

enum {
    ROUND_MS = 1000,
    LEAST_GAP_MS = 50, // between rounds, however often they are asked for
    SILENCE_MS = 4000,
    START_UP_MS =
        30000, // after which a refusal is waited out, as the worker may be busy with other databases
    COMPLAINT_MS = 10 * 60 * 1000,
};

struct keeper {
    uv_thread_t thread;
    uv_async_t *news;
    struct bell bell, stopped;
    struct outage outage;
    _Atomic int64_t asked_at_ms; // while it waits for the first answer of a round; else 0
    atomic_bool stopping, refused;
    uv_mutex_t mutex;
    json_t *ended_runs; // under the mutex

    // The thread's own.
    struct scope refusal; // read by the loop once `refused` is set
    struct watch watch;
    struct memo complaints;
    int64_t started_ms;
    bool has_schema, has_answered;
};

static bool list_turns(struct scope *scope, struct keeper *keeper, struct turns *out) {
    struct pg *pg = keeper->watch.pg;
    keeper->asked_at_ms = clock_ms();
    bool listed = (keeper->has_schema || schema_exists(scope, pg, &keeper->has_schema)) &&
                  (!keeper->has_schema || turns_list(scope, pg, NULL, out));
    keeper->asked_at_ms = 0;
    keeper->has_schema &= listed;
    return listed;
}

// A connection that was closed while it lay idle is no outage, and nor is a schema that was dropped.
static bool reach_database(struct scope *scope, struct keeper *keeper, struct turns *out) {
    bool had_schema = keeper->has_schema;
    if (list_turns(scope, keeper, out))
        return true;
    if (!had_schema)
        return false;
    scope_clear_error(scope);
    return list_turns(scope, keeper, out);
}

static void note_failure(struct keeper *keeper, const struct error *error) {
    bool starting = !keeper->has_answered && clock_ms() - keeper->started_ms < START_UP_MS;
    if (keeper->refused)
        return;
    if (starting && (failure_is_refusal(error) || error->kind == ERROR_USAGE)) {
        failure_copy(&keeper->refusal, error);
        scope_prefix_error(&keeper->refusal, "%s", keeper->outage.server);
        keeper->refused = true;
        uv_async_send(keeper->news);
    } else if (!keeper->stopping) {
        outage_begin(&keeper->outage, WITNESS_ROUNDS, error->message);
    }
}

static void note_answer(struct keeper *keeper) {
    keeper->has_answered = true;
    if (!outage_seen_by(&keeper->outage, WITNESS_ROUNDS))
        return;
    outage_end(&keeper->outage, WITNESS_WORK);
    outage_end(&keeper->outage, WITNESS_ROUNDS);
    uv_async_send(keeper->news);
}

// True if there were any.
static bool collect_ended_runs(struct keeper *keeper) {
    uv_mutex_lock(&keeper->mutex);
    size_t count = json_array_size(keeper->ended_runs);
    for (size_t i = 0; i < count; i++)
        watch_add(&keeper->watch, json_string_value(json_array_get(keeper->ended_runs, i)));
    json_array_clear(keeper->ended_runs);
    uv_mutex_unlock(&keeper->mutex);
    return count > 0;
}

// Flags come first, so that a Redis which has lost everything gets its pauses back before its messages.
static bool tend(struct scope *scope, struct keeper *keeper, struct turns turns) {
    struct watch *watch = &keeper->watch;
    struct pauses pauses;
    return flags_reconcile(scope, watch->redis, watch->pg, &pauses) &&
           queue_offer(scope, watch->redis, watch->database, turns) &&
           watch_round(scope, watch, turns, pauses);
}

static void make_round(struct keeper *keeper) {
    struct scope scope = {0};
    struct turns turns = {0};
    if (!reach_database(&scope, keeper, &turns)) {
        note_failure(keeper, &scope.error);
    } else {
        note_answer(keeper);
        // An outage is logged by whoever meets it next: the heartbeat, or the next round.
        if (keeper->has_schema && !tend(&scope, keeper, turns) && scope.error.kind != ERROR_OUTAGE &&
            memo_add(&keeper->complaints, scope.error.message, COMPLAINT_MS))
            log_line(LOG_WARNING, "cannot look after %s: %s", keeper->outage.server, scope.error.message);
    }
    scope_free(&scope);
}

static void run(void *context) {
    struct keeper *keeper = context;
    while (!keeper->stopping) {
        collect_ended_runs(keeper);
        make_round(keeper);
        clock_sleep_ms(LEAST_GAP_MS);
        bell_wait(&keeper->bell, ROUND_MS - LEAST_GAP_MS);
    }
    if (collect_ended_runs(keeper))
        make_round(keeper);
    bell_ring(&keeper->stopped);
}

static void release(void *resource) {
    struct keeper *keeper = resource;
    pg_free(keeper->watch.pg);
    watch_free(&keeper->watch);
    memo_free(&keeper->complaints);
    scope_free(&keeper->refusal);
    json_decref(keeper->ended_runs);
    uv_mutex_destroy(&keeper->mutex);
    bell_destroy(&keeper->bell);
    bell_destroy(&keeper->stopped);
}

struct keeper *keeper_start(struct scope *scope, const struct config *config, size_t database,
                            const struct redis_target *target, uv_async_t *news) {
    const struct database_config *own = &config->databases[database];
    struct redis *redis = redis_open(scope, target);
    if (!redis)
        return NULL;
    struct keeper *keeper = scope_alloc(scope, sizeof *keeper);
    keeper->news = news;
    keeper->started_ms = clock_ms();
    keeper->outage.server = scope_format(scope, "database \"%s\"", own->name);
    keeper->ended_runs = json_array();
    uv_mutex_init(&keeper->mutex);
    bell_init(&keeper->bell);
    bell_init(&keeper->stopped);
    watch_init(&keeper->watch, redis, pg_new(own->url, config->schema), own->name);
    scope_defer(scope, release, keeper);
    int status = uv_thread_create(&keeper->thread, run, keeper);
    if (status < 0)
        scope_set_error(scope, ERROR_FAILED, "cannot start a thread: %s", uv_strerror(status));
    return status < 0 ? NULL : keeper;
}

void keeper_prompt(struct keeper *keeper, const char *ended_run) {
    if (ended_run) {
        uv_mutex_lock(&keeper->mutex);
        json_array_append_new(keeper->ended_runs, json_string(ended_run));
        uv_mutex_unlock(&keeper->mutex);
    }
    bell_ring(&keeper->bell);
}

struct outage *keeper_outage(struct keeper *keeper) {
    return &keeper->outage;
}

void keeper_check_silence(struct keeper *keeper) {
    int64_t asked_at_ms = keeper->asked_at_ms;
    if (asked_at_ms && clock_ms() - asked_at_ms > SILENCE_MS)
        outage_begin(&keeper->outage, WITNESS_ROUNDS, "PostgreSQL does not answer");
}

const struct error *keeper_refusal(struct keeper *keeper) {
    return keeper->refused ? &keeper->refusal.error : NULL;
}

void keeper_stop(struct keeper *keeper) {
    keeper->stopping = true;
    bell_ring(&keeper->bell);
}

bool keeper_join(struct keeper *keeper, int64_t deadline_ms) {
    int64_t left_ms = deadline_ms - clock_ms();
    return bell_wait(&keeper->stopped, left_ms > 0 ? left_ms : 0) && uv_thread_join(&keeper->thread) == 0;
}
