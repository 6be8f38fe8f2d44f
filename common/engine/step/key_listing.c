#include "engine/step/key_listing.h"

#include "engine/gate/calendar.h"
#include "engine/gate/gate.h"
#include "engine/step/storing.h"
#include "engine/watch.h"
#include "plan/run_table.h"
#include "plan/staging.h"
#include "source/key_reader.h"
#include "util/clock.h"
#include "util/number.h"
#include "util/redact.h"

#include <inttypes.h>

enum {
    HELD_POLL_MS = 100,
    LEAST_PATIENCE_MS = 60000,
    SPARE_IDLE_MS = 20000,
};

struct listing {
    struct fence *fence;
    struct watch *watch;
    struct key_reader reader;
    struct hold hold; // why the last piece was not read
    int64_t began_ms, last_piece_ms;
    bool has_answered; // the second connection
};

static const char *list_name(const struct fence *fence) {
    return run_table_of_step(fence->scope, fence->pg, "order", &fence->run.plan);
}

// Reading writes no WAL, so only some gates apply. The run is read again for its settings.
static bool check_gates(struct scope *scope, struct listing *listing) {
    struct pg *pg = watch_connection(listing->watch);
    struct run run;
    const char *not_now;
    if (!run_read(scope, pg, listing->fence->run.id, &run) || !calendar_check(scope, pg, &run, &not_now))
        return false;
    if (not_now) {
        listing->hold = hold_waiting(not_now);
        return true;
    }
    struct gate_call call = {.scope = scope, .pg = pg, .run = &run, .lane = &listing->fence->lane};
    pg_limit(scope, pg, batch_transaction(&run.plan, &run.settings));
    pg_watch_server(pg, true);
    bool checked = gates_check(&call, BEFORE_READING, &listing->hold);
    pg_watch_server(pg, false);
    return checked;
}

// An old snapshot keeps the application's dead rows from being cleared away. So it is held behind a shut gate
// only for as long as it would take to get this far again.
static bool wait_at_gate(struct scope *scope, const struct listing *listing) {
    int64_t patience_ms = number_most(listing->last_piece_ms - listing->began_ms, LEAST_PATIENCE_MS);
    if (clock_ms() - listing->last_piece_ms > patience_ms)
        return scope_fail(scope, ERROR_GAVE_WAY, "%s", listing->hold.reason);
    clock_sleep_ms(HELD_POLL_MS);
    return true;
}

static bool read_piece(struct scope *scope, struct listing *listing) {
    if (key_reader_next(scope, &listing->reader)) {
        listing->last_piece_ms = clock_ms();
        return true;
    }
    if (!text_equal(scope->error.sqlstate, "55P03"))
        return false;
    listing->hold = hold_throttled("giving way: the table is locked");
    return true;
}

static const char *describe(struct scope *scope, const struct listing *listing) {
    const char *progress =
        scope_format(scope, "listing the table's keys: %" PRId64 "%%",
                     100 * listing->reader.pages_read / number_most(listing->reader.pages, 1));
    if (!listing->hold.wait_ms)
        return progress;
    return scope_format(scope, "%s; %s", listing->hold.reason, progress);
}

// The fence's transaction must not seem idle.
static bool go_on(struct scope *scope, struct listing *listing) {
    struct pg *side = watch_connection(listing->watch);
    pg_begin(scope, side, (struct transaction){0});
    bool checked = check_gates(scope, listing);
    pg_rollback(scope, side);
    if (!checked || (!listing->hold.wait_ms && !read_piece(scope, listing)))
        return false;
    if (listing->hold.wait_ms && !wait_at_gate(scope, listing))
        return false;
    return pg_query(scope, listing->fence->pg, "SELECT") &&
           watch_look(scope, listing->watch, describe(scope, listing), listing->hold.kind);
}

// Each piece has a scope of its own, as there may be a hundred thousand.
static bool read_keys(struct listing *listing, const struct batch *batch, const char *snapshot) {
    struct scope *scope = listing->fence->scope;
    listing->has_answered = watch_look(scope, listing->watch, describe(scope, listing), HOLD_NONE);
    bool going =
        listing->has_answered && key_reader_open(&listing->reader, batch, watch_connection(listing->watch),
                                                 snapshot, listing->fence->run.scan.waterline);
    while (going && listing->reader.pages_read < listing->reader.pages) {
        struct scope piece = {0};
        going = go_on(&piece, listing);
        scope->error = piece.error;
        scope->error.message = scope_copy(scope, piece.error.message);
        scope_free(&piece);
    }
    return going;
}

static bool end_listing(struct fence *fence, struct key_list list, struct turn_result *result) {
    struct run *run = &fence->run;
    if (!fence_renew(fence, (struct transaction){0}) || !fence_lock_run(fence) ||
        !staging_discard(fence->scope, fence->pg, &run->plan))
        return false;
    run->scan.list_due = false;
    if (list.table) {
        run->scan.list.table = list.table;
        run->scan.list.through = list.through;
        run->scan.remaining = list.through;
        run->scan.exhausted = !list.through;
    }
    run_save_scan(fence->scope, fence->pg, run);
    fence->lane.scan = (struct scan){0};
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return fence_commit_and_refill(fence, &result->next);
}

static bool go_by_key(struct fence *fence, struct turn_result *result) {
    result->warning = scope_format(fence->scope, "going by key, as the table's keys cannot be listed: %s",
                                   redact_cause(fence->scope, &fence->scope->error));
    scope_clear_error(fence->scope);
    return end_listing(fence, (struct key_list){0}, result);
}

// The role may lack a right, and the server space or a second connection. A lock passes.
static bool answer_failure(const struct listing *listing, struct turn_result *result) {
    struct scope *scope = listing->fence->scope;
    enum error_kind kind = scope->error.kind;
    if (text_equal(scope->error.sqlstate, "40001"))
        return scope_fail(scope, ERROR_GAVE_WAY, "the table was rewritten, so its keys are listed again");
    if (text_equal(scope->error.sqlstate, "55P03"))
        return false;
    if (kind == ERROR_SQL || kind == ERROR_FATAL || (kind == ERROR_OUTAGE && !listing->has_answered))
        return go_by_key(listing->fence, result);
    return false;
}

static bool read_turn(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct run *run = &fence->run;
    struct batch batch;
    fence_open_batch(fence, &batch);
    if (!fence_renew(fence, (struct transaction){0}))
        return false;
    pg_limit(scope, fence->pg,
             (struct transaction){.idle_timeout_ms = run->settings.statement_timeout_ms + SPARE_IDLE_MS});
    const struct rows *snapshot = pg_later(scope, fence->pg, "SELECT pg_export_snapshot()");
    struct listing listing = {.fence = fence,
                              .watch = watch_begin(fence, "listing the table's keys"),
                              .began_ms = clock_ms(),
                              .last_piece_ms = clock_ms()};
    if (!listing.watch)
        return false;
    if (!watch_end(listing.watch, read_keys(&listing, &batch, rows_first(snapshot))))
        return answer_failure(&listing, result);

    json_t *unsaved = scope_json(scope, json_array());
    struct stored_table list = {.name = list_name(fence), .key = "position", .analyzed = "position"};
    pg_limit(scope, fence->pg, batch_transaction(&run->plan, &run->settings));
    // An earlier round of the step may have had one.
    pg_send(fence->pg, run_table_sql(scope, "DROP TABLE IF EXISTS %s", list.name));
    return staging_add(scope, fence->pg, listing.reader.staged, &list, unsaved) &&
           storing_commit(fence, unsaved, result);
}

bool key_listing_turn(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    // The lane has no window, so it has passed only the gates between windows.
    struct hold hold;
    if (!gates_check_lane(fence, BEFORE_BATCH, &hold, result))
        return false;
    if (hold.wait_ms)
        return hold_record(fence, hold, result);
    if (!fence->lane.scan.staged)
        return read_turn(fence, result);
    if (!storing_is_done(&fence->lane))
        return storing_save_turn(fence, result) ||
               (scope->error.kind == ERROR_FATAL && go_by_key(fence, result));
    const char *table = list_name(fence);
    const struct rows *last =
        pg_run(scope, fence->pg, run_table_sql(scope, "SELECT max(position) FROM %s", table));
    return last &&
           end_listing(fence, (struct key_list){.table = table, .through = rows_integer(last, 0, "max")},
                       result);
}
