#include "engine/turn.h"

#include "batch/locking.h"
#include "batch/table_swaps.h"
#include "engine/gate/gate.h"
#include "engine/indexes/rebuild.h"
#include "engine/isolation.h"
#include "engine/recovery/recovery.h"
#include "engine/schedule/planning.h"
#include "engine/schedule/schedule.h"
#include "engine/stripes/pruning.h"
#include "engine/stripes/stripes.h"
#include "store/errors.h"
#include "util/clock.h"
#include "util/number.h"

// A batch smaller than this is always measured, so that a fault can be narrowed down to one row.
enum {
    SMALLEST_UNMEASURED = 8
};

static double ms_since(int64_t start_us) {
    return (double)(clock_us() - start_us) / 1000;
}

// A slice was counted when it was cut. If it is about the right size, it need not be counted again.
static void aim(struct batch *batch, const struct run *run, const struct lane *lane) {
    int64_t expected = window_expected(&lane->window);
    batch->range = window_range(batch->scope, &lane->window, lane->cursor);
    batch->limit = pace_limit(&lane->pace, &run->settings);
    batch->watch_hot = stripes_possible(run);
    bool must_count = run->settings.batch_size || lane->pace.narrowing.suspect ||
                      batch->limit < SMALLEST_UNMEASURED || run->plan.job.expect_all;
    if (must_count || expected <= 0 || expected > batch->limit + batch->limit / 2)
        return;
    batch->fits = batch->whole = true;
    batch->scanned = expected;
}

static void limit_statements(const struct fence *fence) {
    pg_limit(fence->scope, fence->pg, batch_transaction(&fence->run.plan, &fence->run.settings));
}

static bool enter_again(struct fence *fence, struct transaction isolation) {
    if (!fence_renew(fence, isolation))
        return false;
    limit_statements(fence);
    return true;
}

// No lock is held while a program runs, so the turn must be won again afterwards.
static bool transform(struct fence *fence, struct batch *batch, struct transaction isolation,
                      struct timing *timing) {
    table_swaps_check(fence->scope, fence->pg, batch->plan);
    if (!pg_flush(fence->scope, fence->pg))
        return false;
    int64_t start_us = clock_us();
    pg_rollback(fence->scope, fence->pg);
    bool done = batch->pair->transform(batch) && enter_again(fence, isolation);
    timing->command_ms = ms_since(start_us);
    return done;
}

// The update holds the application's rows, so one that runs far past its aim is rolled back to come again
// smaller. The connection's own deadline stays as it is, for the sake of the commit.
static bool update(const struct lane *lane, struct batch *batch) {
    int64_t cut_off_ms = sizing_cut_off_ms(&lane->pace.sizing, batch->settings);
    bool divisible = batch->limit > 1 && !batch->range.exact && !batch->range.nulls;
    if (cut_off_ms && divisible)
        pg_later(batch->scope, batch->pg, "SELECT set_config('statement_timeout', $1, true)",
                 sql_integer(batch->scope, cut_off_ms));
    return batch->pair->update(batch);
}

// Records and counts the rows that undo has left, or that @verify has found wrong.
static void record_flagged(const struct run *run, struct lane *lane, const struct batch *batch) {
    struct rows keys = *batch->keys;
    if (batch->phase == PHASE_UNDO) {
        const char *message = "left as it is: it has been written or deleted since";
        if (run->plan.undo_deletes)
            message = "not put back: another row has its key now";
        lane->added.left = batch->flagged;
        errors_add_keys(batch->scope, batch->pg, run, lane->number, ROW_LEFT, keys, message);
        return;
    }
    lane->added.skipped = batch->flagged;
    keys.count = (size_t)number_clamp(BATCH_MOST_LISTED - lane->skipped, 0, (int64_t)keys.count);
    errors_add_keys(batch->scope, batch->pg, run, lane->number, ROW_WRONG, keys,
                    "@verify finds this row still wrong");
}

static void advance(struct fence *fence, const struct batch *batch, struct timing timing) {
    struct lane *lane = &fence->lane;
    lane->added.scanned = window_advance(fence->scope, &lane->window, &lane->cursor, batch_progress(batch));
    lane->added.changed = batch->changed;
    if (batch->scanned) {
        lane->added.batches = 1;
        lane->added.batch_ms = timing.database_ms;
    }
    if (batch->flagged)
        record_flagged(&fence->run, lane, batch);
    sizing_learn(&lane->pace.sizing, batch->settings, timing, batch->changed);
    stripes_keep_limits(&lane->pace, &lane->window);
    pace_pass(&lane->pace, batch->scanned, batch->whole);
    lane->attempt = 0;

    bool at_end = !lane->tenant && lane->window.last && !window_in_hand(&lane->window);
    lane_set_hold(lane, HOLD_NONE, NULL, 0);
    if (batch->scanned && !at_end)
        lane->wait_ms = pace_rest_ms(batch->settings, timing, fence->lanes_open);
}

static void report(const struct tally *added, struct turn_result *result) {
    if (added->batches)
        result->outcome = TURN_BATCH;
    result->rows_scanned = added->scanned;
    result->rows_changed = added->changed;
    result->batch_ms = added->batch_ms;
}

static bool check_gates(struct fence *fence, struct hold *hold, struct turn_result *result) {
    const struct lane *lane = &fence->lane;
    bool begun = fence->run.scan.begun;
    if (lane->tenant)
        begun = lane->scan.begun;
    enum gate_occasion occasion = BEFORE_BATCH;
    if (begun && !window_in_hand(&lane->window))
        occasion = BETWEEN_WINDOWS;
    struct gate_call call = {fence->scope, fence->pg, &fence->run, &fence->lane, fence->paused_by, NULL};
    bool checked = gates_check(&call, occasion, hold);
    result->warning = call.warning;
    return checked;
}

// One turn, from BEGIN to COMMIT. The job's writes and the lane's new place commit together, or not at all.
static bool take(struct fence *fence, struct batch *batch, struct turn_result *result) {
    struct lane *lane = &fence->lane;
    int64_t entered_us = clock_us();
    if (!fence_enter(fence, (struct transaction){.repeatable_read = true}))
        return false;
    if (planning_is_due(fence))
        return planning_turn(fence, &result->next);
    if (rebuild_must_build(&fence->run))
        return rebuild_turn(fence, result);
    limit_statements(fence);
    struct hold hold;
    if (!check_gates(fence, &hold, result))
        return false;
    if (hold.wait_ms)
        return hold_record(fence, hold, result);
    if (rebuild_must_drop(fence))
        return rebuild_turn(fence, result);
    if (fence->crowded || fence->tables_changed || !window_in_hand(&lane->window))
        return schedule_turn(fence, result);
    struct transaction isolation;
    if (!isolation_of_batch(fence->scope, fence->pg, &fence->run, lane, &isolation) ||
        (!isolation_is_usual(isolation) && !enter_again(fence, isolation)))
        return false;

    fence_open_batch(fence, batch);
    aim(batch, &fence->run, lane);
    batch->lock_first = !isolation.repeatable_read;
    const struct rows *visit = pruning_ask_visit(fence->scope, fence->pg, &lane->window);
    struct timing timing = {0};
    int64_t start_us = clock_us();
    if (!batch->pair->query(batch))
        return false;
    if (batch->scanned && batch->lock_first && !locking_secure(batch))
        return false;
    if (batch->scanned && batch->pair->transform && !transform(fence, batch, isolation, &timing))
        return false;
    if (batch->scanned && !update(lane, batch))
        return false;
    pg_check_constraints(fence->scope, fence->pg);
    pg_leave_job_session(fence->scope, fence->pg);
    table_swaps_check(fence->scope, fence->pg, batch->plan);

    timing.rows = batch->scanned;
    timing.database_ms = ms_since(start_us) - timing.command_ms;
    timing.total_ms = ms_since(entered_us) + (double)lane->late_ms;
    pruning_note_visit(fence->scope, &lane->window, visit);
    advance(fence, batch, timing);
    report(&lane->added, result);
    return fence_commit(fence, &result->next);
}

struct turn_result turn_take(struct scope *scope, struct pg *pg, const char *jobs_folder,
                             const struct turn *turn) {
    struct fence fence = {.scope = scope, .pg = pg, .jobs_folder = jobs_folder, .turn = turn};
    struct batch batch = {0};
    struct turn_result result = {.outcome = TURN_MOVED};
    if (!take(&fence, &batch, &result)) {
        result = (struct turn_result){.outcome = TURN_MOVED, .warning = result.warning};
        recovery_respond(&fence, &batch, &result);
    }
    // Its end may have to wait for its indexes.
    if (fence.run.active)
        result.ended = RUN_NONE;
    scope_clear_error(scope);
    return result;
}
