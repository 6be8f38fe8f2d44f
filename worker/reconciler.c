#include "reconciler.h"

#include "plan/run_table.h"
#include "queue/flags.h"
#include "queue/queue.h"
#include "redis/failure.h"
#include "store/schema.h"
#include "ttl_set.h"
#include "util/clock.h"
#include "util/number.h"
#include "wakeup.h"
#include "watch.h"

enum {
    ROUND_MS = 1000,
    LEAST_GAP_MS = 50,   // between rounds, however often they are asked for
    GAP_MS_PER_LANE = 1, // as a round's work grows with them
    SILENCE_MS = 4000,
    // After this a refusal is waited out, as the worker may be busy with other databases.
    START_UP_MS = 30000,
    SWEEP_MS = 60000,
    COMPLAINT_MS = 10 * 60 * 1000,
};

struct reconciler {
    uv_thread_t thread;
    uv_async_t *news;
    struct wakeup wakeup, stopped;
    struct outage outage;
    _Atomic int64_t asked_at_ms; // while it waits for the first answer of a round; else 0
    atomic_bool stopping, refused, idle;
    uv_mutex_t mutex;
    json_t *ended_runs; // under the mutex

    // The thread's own.
    struct scope refusal; // read by the loop once `refused` is set
    struct watch watch;
    struct ttl_set complaints;
    int64_t started_ms;
    int64_t idle_ms, flags_due_ms, sweep_due_ms;
    bool has_schema, has_answered;
};

static bool list_turns(struct scope *scope, struct reconciler *reconciler, struct turns *out) {
    struct pg *pg = reconciler->watch.pg;
    reconciler->asked_at_ms = clock_ms();
    bool listed = reconciler->has_schema || schema_exists(scope, pg, &reconciler->has_schema);
    if (listed && reconciler->has_schema)
        listed = turns_list(scope, pg, NULL, out);
    reconciler->asked_at_ms = 0;
    reconciler->has_schema &= listed;
    return listed;
}

// A connection that was closed while it lay idle is no outage, and nor is a schema that was dropped.
static bool reach_database(struct scope *scope, struct reconciler *reconciler, struct turns *out) {
    bool had_schema = reconciler->has_schema;
    if (list_turns(scope, reconciler, out))
        return true;
    if (!had_schema)
        return false;
    scope_clear_error(scope);
    return list_turns(scope, reconciler, out);
}

static void note_failure(struct reconciler *reconciler, const struct error *error) {
    bool starting = !reconciler->has_answered && clock_ms() - reconciler->started_ms < START_UP_MS;
    if (reconciler->refused)
        return;
    if (starting && (failure_is_refusal(error) || error->kind == ERROR_USAGE)) {
        failure_copy(&reconciler->refusal, error);
        scope_prefix_error(&reconciler->refusal, "%s", reconciler->outage.server);
        reconciler->refused = true;
        uv_async_send(reconciler->news);
    } else if (!reconciler->stopping) {
        outage_begin(&reconciler->outage, WITNESS_ROUNDS, error->message);
    }
}

static void note_answer(struct reconciler *reconciler) {
    reconciler->has_answered = true;
    if (!outage_seen_by(&reconciler->outage, WITNESS_ROUNDS))
        return;
    outage_end(&reconciler->outage, WITNESS_WORK);
    outage_end(&reconciler->outage, WITNESS_ROUNDS);
    uv_async_send(reconciler->news);
}

// True if there were any.
static bool collect_ended_runs(struct reconciler *reconciler) {
    uv_mutex_lock(&reconciler->mutex);
    size_t count = json_array_size(reconciler->ended_runs);
    for (size_t i = 0; i < count; i++)
        watch_add(&reconciler->watch, json_string_value(json_array_get(reconciler->ended_runs, i)));
    json_array_clear(reconciler->ended_runs);
    uv_mutex_unlock(&reconciler->mutex);
    return count > 0;
}

// Logs why a duty has failed, and gives whether the others are worth trying. An outage is logged by whoever
// meets it next: the heartbeat, or the next round.
static bool survive(struct scope *scope, struct reconciler *reconciler, const char *duty) {
    if (scope->error.kind == ERROR_OUTAGE && !scope->error.sqlstate[0])
        return false;
    const char *complaint =
        scope_format(scope, "cannot %s of %s: %s", duty, reconciler->outage.server, scope->error.message);
    if (scope->error.kind != ERROR_OUTAGE && ttl_set_add(&reconciler->complaints, complaint, COMPLAINT_MS))
        log_line(LOG_WARNING, "%s", complaint);
    scope_clear_error(scope);
    return true;
}

// Flags come first, so that a Redis which has lost everything gets its pauses back before its messages. If
// they cannot be, the fence still holds each run that PostgreSQL has recorded as paused.
static void do_duties(struct scope *scope, struct reconciler *reconciler, struct turns turns) {
    struct watch *watch = &reconciler->watch;
    struct pauses pauses = {0};
    if (flags_reconcile(scope, watch->redis, watch->pg, &pauses)) {
        watch_log_pauses(watch, pauses);
        if (!turns.count)
            reconciler->flags_due_ms = clock_ms() + reconciler->idle_ms;
    } else if (!survive(scope, reconciler, "reconcile the pauses")) {
        return;
    }
    if (!queue_offer(scope, watch->redis, watch->database, turns) &&
        !survive(scope, reconciler, "queue the runs"))
        return;
    if (!watch_round(scope, watch, turns, pauses))
        survive(scope, reconciler, "publish the progress");
}

static void sweep(struct scope *scope, struct reconciler *reconciler) {
    struct pg *pg = reconciler->watch.pg;
    reconciler->sweep_due_ms = clock_ms() + SWEEP_MS;
    pg_begin(scope, pg, (struct transaction){.lazy_commit = true});
    run_tables_sweep(scope, pg);
    if (!pg_commit(scope, pg))
        survive(scope, reconciler, "drop the tables that a backup had open");
}

// Gives the number of open lanes.
static size_t make_round(struct reconciler *reconciler) {
    struct scope scope = {0};
    struct turns turns = {0};
    if (!reach_database(&scope, reconciler, &turns)) {
        note_failure(reconciler, &scope.error);
    } else {
        note_answer(reconciler);
        reconciler->idle = !turns.count;
        if (turns.count || json_object_size(reconciler->watch.runs))
            reconciler->flags_due_ms = 0;
        if (reconciler->has_schema && clock_ms() >= reconciler->flags_due_ms)
            do_duties(&scope, reconciler, turns);
        if (reconciler->has_schema && clock_ms() >= reconciler->sweep_due_ms)
            sweep(&scope, reconciler);
    }
    scope_free(&scope);
    return turns.count;
}

static void run(void *context) {
    struct reconciler *reconciler = context;
    while (!reconciler->stopping) {
        collect_ended_runs(reconciler);
        int64_t gap_ms =
            number_clamp((int64_t)make_round(reconciler) * GAP_MS_PER_LANE, LEAST_GAP_MS, ROUND_MS);
        clock_sleep_ms(gap_ms);
        if (wakeup_wait(&reconciler->wakeup, ROUND_MS - gap_ms))
            reconciler->flags_due_ms = 0;
    }
    if (collect_ended_runs(reconciler))
        make_round(reconciler);
    wakeup_signal(&reconciler->stopped);
}

static void release(void *resource) {
    struct reconciler *reconciler = resource;
    pg_free(reconciler->watch.pg);
    watch_free(&reconciler->watch);
    ttl_set_free(&reconciler->complaints);
    scope_free(&reconciler->refusal);
    json_decref(reconciler->ended_runs);
    uv_mutex_destroy(&reconciler->mutex);
    wakeup_destroy(&reconciler->wakeup);
    wakeup_destroy(&reconciler->stopped);
}

struct reconciler *reconciler_start(struct scope *scope, const struct config *config, size_t database,
                                    const struct redis_target *target, uv_async_t *news, int64_t idle_ms) {
    const struct database_config *own = &config->databases[database];
    struct redis *redis = redis_open(scope, target);
    if (!redis)
        return NULL;
    struct reconciler *reconciler = scope_alloc(scope, sizeof *reconciler);
    reconciler->news = news;
    reconciler->idle_ms = idle_ms;
    reconciler->started_ms = clock_ms();
    reconciler->outage.server = scope_format(scope, "database \"%s\"", own->name);
    reconciler->ended_runs = json_array();
    uv_mutex_init(&reconciler->mutex);
    wakeup_init(&reconciler->wakeup);
    wakeup_init(&reconciler->stopped);
    watch_init(&reconciler->watch, redis, pg_new(own->url, config->schema), own->name);
    scope_defer(scope, release, reconciler);
    int status = uv_thread_create(&reconciler->thread, run, reconciler);
    if (status == 0)
        return reconciler;
    scope_set_error(scope, ERROR_FAILED, "cannot start a thread: %s", uv_strerror(status));
    return NULL;
}

void reconciler_prompt(struct reconciler *reconciler, const char *ended_run) {
    if (ended_run) {
        uv_mutex_lock(&reconciler->mutex);
        json_array_append_new(reconciler->ended_runs, json_string(ended_run));
        uv_mutex_unlock(&reconciler->mutex);
    }
    wakeup_signal(&reconciler->wakeup);
}

bool reconciler_is_idle(const struct reconciler *reconciler) {
    return reconciler->idle;
}

struct outage *reconciler_outage(struct reconciler *reconciler) {
    return &reconciler->outage;
}

void reconciler_check_silence(struct reconciler *reconciler) {
    int64_t asked_at_ms = reconciler->asked_at_ms;
    if (asked_at_ms && clock_ms() - asked_at_ms > SILENCE_MS)
        outage_begin(&reconciler->outage, WITNESS_ROUNDS, "PostgreSQL does not answer");
}

const struct error *reconciler_refusal(struct reconciler *reconciler) {
    if (!reconciler->refused)
        return NULL;
    return &reconciler->refusal.error;
}

void reconciler_stop(struct reconciler *reconciler) {
    reconciler->stopping = true;
    wakeup_signal(&reconciler->wakeup);
}

bool reconciler_join(struct reconciler *reconciler, int64_t deadline_ms) {
    int64_t left_ms = number_most(deadline_ms - clock_ms(), 0);
    return wakeup_wait(&reconciler->stopped, left_ms) && uv_thread_join(&reconciler->thread) == 0;
}
