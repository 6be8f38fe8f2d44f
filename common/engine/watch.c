#include "engine/watch.h"

#include "engine/gate/long_work.h"
#include "engine/watch.sql.h"
#include "pg/alone.h"
#include "pg/waiting.h"
#include "store/long_work.h"
#include "util/clock.h"
#include "util/quantity.h"

#include <stdatomic.h>

enum {
    FIRST_LOOK_MS = 500,
    LOOK_MS = 250,
    NOTE_MS = 1000, // the work counts as long from its first note
    CANCEL_MS = 4000,
    UNREACHABLE_MS = 5000, // before a second connection that has failed is tried again
};

// A look must not last until the watched transaction has been idle for too long.
static const struct transaction brief = {
    .lock_timeout_ms = 200, .statement_timeout_ms = 1000, .lazy_commit = true};

static struct {
    atomic_bool stopping;
    atomic_int long_turns;
    void (*on_long)(void *context);
    void *context;
} process;

struct watch {
    struct fence *fence;
    struct pg *side;
    const char *pid;    // of the watched session, in a transaction
    struct alone alone; // its `statement` is NULL in a transaction
    enum lane_hold hold;
    int64_t began_ms, look_at_ms, note_at_ms;
    bool is_long;
    struct error verdict; // why the work must give way; ERROR_NONE until it must
};

void watch_stop_all(void) {
    process.stopping = true;
}

int watch_count_long(void) {
    return process.long_turns;
}

void watch_report_to(void (*on_long)(void *context), void *context) {
    process.on_long = on_long;
    process.context = context;
}

static const char *pid_of(struct scope *scope, const struct watch *watch) {
    return watch->pid ? watch->pid : sql_integer(scope, pg_alone_pid(watch->fence->pg));
}

static void give_way(struct watch *watch, enum error_kind kind, const char *why) {
    watch->verdict = (struct error){.kind = kind, .message = scope_copy(watch->fence->scope, why)};
}

static void judge(struct scope *scope, struct watch *watch, const struct rows *seen) {
    const char *queued = rows_text(seen, 0, "queued");
    if (queued)
        give_way(watch, ERROR_GAVE_WAY,
                 scope_format(scope, "gave way to process %s, which waits to lock %s, and will begin again",
                              queued, rows_text(seen, 0, "wanted")));
    else if (!rows_flag(seen, 0, "active"))
        give_way(watch, ERROR_BUSY, "the run has ended");
    else if (rows_flag(seen, 0, "paused") && !watch->alone.despite_pause)
        give_way(watch, ERROR_BUSY, "gave way to a pause");
}

// A statement that runs alone has waited for its place at the gates, as it leaves a mess if it is cancelled.
static bool become_long(struct scope *scope, struct watch *watch) {
    const struct turn *turn = watch->fence->turn;
    const char *crowded = NULL;
    if (!watch->alone.statement && !long_work_find_crowd(scope, watch->side, turn->run, turn->lane, &crowded))
        return false;
    if (crowded) {
        give_way(watch, ERROR_GAVE_WAY, crowded);
        return true;
    }
    watch->is_long = true;
    process.long_turns++;
    if (process.on_long)
        process.on_long(process.context);
    return true;
}

static void note_progress(struct scope *scope, struct watch *watch, const char *doing, const char *stage) {
    int64_t seconds = (clock_ms() - watch->began_ms) / 1000;
    struct text reason = {.scope = scope};
    text_format(&reason, "%s, for %s so far", doing, quantity_print_duration(scope, seconds * 1000));
    if (stage)
        text_format(&reason, " (%s)", stage);
    long_work_note(scope, watch->side, watch->fence->turn, watch->hold, text_string(&reason));
    watch->note_at_ms = clock_ms() + NOTE_MS;
}

static bool look(struct scope *scope, struct watch *watch, const char *doing) {
    const struct rows *seen =
        pg_query(scope, watch->side, watch_sql, pid_of(scope, watch), watch->fence->turn->run);
    if (!seen)
        return false;
    judge(scope, watch, seen);
    if (watch->verdict.kind || clock_ms() < watch->note_at_ms)
        return true;
    if (!watch->is_long && !become_long(scope, watch))
        return false;
    if (watch->is_long)
        note_progress(scope, watch, doing, rows_text(seen, 0, "stage"));
    return true;
}

static bool look_if_due(struct scope *scope, struct watch *watch, const char *doing) {
    if (process.stopping && !watch->verdict.kind)
        give_way(watch, ERROR_BUSY, "its process was stopped");
    if (watch->verdict.kind || clock_ms() < watch->look_at_ms)
        return true;
    pg_begin(scope, watch->side, brief);
    bool answered =
        pg_end(scope, watch->side, look(scope, watch, doing)) || scope->error.kind != ERROR_OUTAGE;
    watch->look_at_ms = clock_ms() + (answered ? LOOK_MS : UNREACHABLE_MS);
    return answered;
}

// Only the role that logged in may signal its own sessions. Outside a transaction, a pooler may have given
// the session to another client by now.
static bool cancel(struct scope *scope, const struct watch *watch) {
    pg_begin(scope, watch->side, (struct transaction){.statement_timeout_ms = CANCEL_MS});
    pg_later(scope, watch->side, "SET LOCAL role = none");
    pg_later(scope, watch->side,
             "SELECT pg_cancel_backend(pid) FROM pg_stat_get_activity($1::int)"
             " WHERE $2::text IS NULL OR state = 'disabled' OR starts_with($2, query)",
             pid_of(scope, watch), watch->alone.statement);
    return pg_commit(scope, watch->side);
}

// A cancel that falls between two statements is lost, so it is sent again and again. Where none can be sent,
// the server notices that its client has gone.
static bool on_waiting(void *context) {
    struct watch *watch = context;
    struct scope scope = {0};
    look_if_due(&scope, watch, watch->alone.doing);
    bool keeps_connection = !watch->verdict.kind || cancel(&scope, watch);
    scope_free(&scope);
    return keeps_connection;
}

static struct watch *start(struct fence *fence, struct alone alone, const char *pid) {
    struct watch *watch = scope_alloc(fence->scope, sizeof *watch);
    int64_t now_ms = clock_ms();
    *watch = (struct watch){.fence = fence,
                            .side = pg_new_like(fence->pg),
                            .pid = pid,
                            .alone = alone,
                            .began_ms = now_ms,
                            .look_at_ms = now_ms + FIRST_LOOK_MS,
                            .note_at_ms = now_ms + NOTE_MS};
    // No other session can see the run of a rehearsal.
    if (!pg_is_rehearsing(fence->pg))
        pg_set_waiter(fence->pg, on_waiting, watch);
    return watch;
}

static void stop(struct watch *watch) {
    pg_set_waiter(watch->fence->pg, NULL, NULL);
    if (watch->is_long) {
        struct scope scope = {0};
        process.long_turns--;
        pg_begin(&scope, watch->side, brief);
        long_work_forget(&scope, watch->side, watch->fence->turn);
        pg_commit(&scope, watch->side);
        scope_free(&scope);
    }
    pg_free(watch->side);
}

struct watch *watch_begin(struct fence *fence, const char *doing) {
    const struct rows *session = pg_query(fence->scope, fence->pg, "SELECT pg_backend_pid()");
    return session ? start(fence, (struct alone){.doing = doing}, rows_first(session)) : NULL;
}

// Someone else may have cancelled a statement, which says nothing against another attempt.
static bool explain_failure(const struct watch *watch) {
    struct scope *scope = watch->fence->scope;
    bool has_had_its_time = clock_ms() - watch->began_ms >= watch->fence->run.settings.snapshot_timeout_ms;
    if (watch->pid && has_had_its_time && text_equal(scope->error.sqlstate, "57014")) {
        scope_prefix_error(scope, "not done within snapshot-timeout, which can be raised for a retry");
        scope->error.kind = ERROR_FATAL;
    }
    if (error_is_lack_of_space(&scope->error)) {
        scope_prefix_error(scope, "out of space while %s; make room, and retry", watch->alone.doing);
        scope->error.kind = ERROR_FATAL;
    }
    return false;
}

// A statement that could be done without may have been the one that was cancelled, so success does not count.
bool watch_end(struct watch *watch, bool succeeded) {
    stop(watch);
    if (!watch->verdict.kind)
        return succeeded || explain_failure(watch);
    watch->fence->scope->error = watch->verdict;
    return false;
}

bool watch_run_alone(struct fence *fence, struct alone alone) {
    struct watch *watch = start(fence, alone, NULL);
    watch->hold = HOLD_WAITING;
    bool done = pg_run_alone(fence->scope, fence->pg, alone.statement, alone.search_path);
    if (done)
        watch->verdict = (struct error){0};
    return watch_end(watch, done);
}

struct pg *watch_connection(const struct watch *watch) {
    return watch->side;
}

// The first call looks at once, which tells whether there is a second connection to be had.
bool watch_look(struct scope *scope, struct watch *watch, const char *doing, enum lane_hold hold) {
    watch->hold = hold;
    if (watch->look_at_ms == watch->began_ms + FIRST_LOOK_MS)
        watch->look_at_ms = 0;
    if (!look_if_due(scope, watch, doing))
        return false;
    scope_clear_error(scope);
    return !watch->verdict.kind;
}
