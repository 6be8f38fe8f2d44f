#include "engine/turn.h"

#include "batch/locking.h"
#include "batch/table_swaps.h"
#include "engine/gate/gate.h"
#include "engine/indexes/rebuild.h"
#include "engine/isolation.h"
#include "engine/lane_batch.h"
#include "engine/recovery/recovery.h"
#include "engine/schedule/advice.h"
#include "engine/schedule/planning.h"
#include "engine/schedule/schedule.h"
#include "engine/stripes/pruning.h"
#include "util/clock.h"

static double ms_since(int64_t start_us) {
    return (double)(clock_us() - start_us) / 1000;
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
    struct gate_call call = {.scope = fence->scope,
                             .pg = fence->pg,
                             .run = &fence->run,
                             .lane = &fence->lane,
                             .paused_by = fence->paused_by,
                             .second_lane = fence->second_lane};
    pg_watch_server(fence->pg, true);
    bool checked = gates_check(&call, occasion, hold);
    pg_watch_server(fence->pg, false);
    result->warning = call.warning;
    return checked;
}

// Takes the turn if it is not for a batch: it may be held, or be for planning, indexes or the next window.
static bool take_other_work(struct fence *fence, struct turn_result *result, bool *batch_is_due) {
    const struct lane *lane = &fence->lane;
    *batch_is_due = false;
    if (planning_is_due(fence))
        return planning_turn(fence, result);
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
    if (fence->crowded || fence->tables_changed || !window_in_hand(&lane->window) || advice_is_due(lane))
        return schedule_turn(fence, result);
    *batch_is_due = true;
    return true;
}

// For a batch whose query has found rows.
static bool change_rows(struct fence *fence, struct batch *batch, struct transaction isolation,
                        struct timing *timing) {
    if (batch->lock_first && !locking_secure(batch))
        return false;
    if (batch->scanned && batch->pair->transform && !transform(fence, batch, isolation, timing))
        return false;
    if (!batch->scanned)
        return true;
    lane_batch_set_cut_off(batch, &fence->lane);
    return batch->pair->update(batch);
}

// One turn, from BEGIN to COMMIT. The job's writes and the lane's new place commit together, or not at all.
static bool take(struct fence *fence, struct batch *batch, struct turn_result *result) {
    struct lane *lane = &fence->lane;
    int64_t entered_us = clock_us();
    bool batch_is_due;
    if (!fence_enter(fence, (struct transaction){.repeatable_read = true}) ||
        !take_other_work(fence, result, &batch_is_due))
        return false;
    if (!batch_is_due)
        return true;
    struct transaction isolation;
    if (!isolation_of_batch(fence->scope, fence->pg, &fence->run, lane, &isolation) ||
        (!isolation_is_usual(isolation) && !enter_again(fence, isolation)))
        return false;

    const struct source *source = fence_open_batch(fence, batch);
    lane_batch_aim(batch, &fence->run, lane);
    batch->lock_first = !isolation.repeatable_read;
    const struct rows *visit = pruning_ask_visit(fence->scope, fence->pg, &lane->window);
    struct timing timing = {0};
    int64_t start_us = clock_us();
    if (!batch->pair->query(batch))
        return false;
    if (batch->scanned && !change_rows(fence, batch, isolation, &timing))
        return false;
    pg_check_constraints(fence->scope, fence->pg);
    pg_leave_job_session(fence->scope, fence->pg);
    table_swaps_check(fence->scope, fence->pg, batch->plan);

    timing.rows = batch->scanned;
    timing.database_ms = ms_since(start_us) - timing.command_ms;
    timing.total_ms = ms_since(entered_us) + (double)lane->late_ms;
    if (visit)
        company_note(&lane->pace.company, rows_integer(visit, 0, "xid"), fence->lanes_at_work);
    pruning_note_visit(lane, visit, batch, ms_since(entered_us));
    lane_batch_advance(fence, batch, timing);
    lane_batch_commit_lazily(batch, source);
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
