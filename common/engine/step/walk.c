// Batches over rows, and the turns between them in which a lane gets its next window.
#include "batch/locking.h"
#include "batch/table_swaps.h"
#include "engine/isolation.h"
#include "engine/lane_batch.h"
#include "engine/schedule/advice.h"
#include "engine/schedule/phase.h"
#include "engine/schedule/schedule.h"
#include "engine/step/key_listing.h"
#include "engine/step/step.h"
#include "engine/step/storing.h"
#include "engine/stripes/pruning.h"
#include "util/clock.h"

// No lock is held while a program runs, so the turn must be won again afterwards.
static bool transform(struct fence *fence, struct batch *batch, struct transaction isolation,
                      struct timing *timing) {
    table_swaps_check(fence->scope, fence->pg, batch->plan);
    if (!pg_flush(fence->scope, fence->pg))
        return false;
    int64_t start_us = clock_us();
    pg_rollback(fence->scope, fence->pg);
    bool done = batch->pair->transform(batch) && fence_renew_for_job(fence, isolation);
    timing->command_ms = clock_ms_since(start_us);
    return done;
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

// The job's writes and the lane's new place commit together, or not at all.
static bool take_batch(struct fence *fence, struct batch *batch, struct turn_result *result) {
    struct lane *lane = &fence->lane;
    struct transaction isolation;
    if (!isolation_enter(fence, &isolation))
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
    timing.database_ms = clock_ms_since(start_us) - timing.command_ms;
    timing.total_ms = clock_ms_since(fence->entered_us) + (double)lane->late_ms;
    if (visit)
        company_note(&lane->pace.company, rows_integer(visit, 0, "xid"), fence->lanes_at_work);
    pruning_note_visit(lane, visit, batch, clock_ms_since(fence->entered_us));
    lane_batch_advance(fence, batch, timing);
    lane_batch_commit_lazily(batch, source);
    turn_result_report(result, &lane->added);
    return fence_commit(fence, &result->next);
}

static const struct source *source_of_walk(const struct fence *fence) {
    return source_of_rows(&fence->run.plan, PHASE_WALK);
}

static bool stage_source(struct fence *fence, json_t *unsaved) {
    struct batch batch;
    fence_open_batch(fence, &batch);
    return source_of_walk(fence)->stage(&batch, unsaved);
}

static bool store_source(struct fence *fence, struct turn_result *result) {
    return (fence->lane.scan.staged || phase_inform_planner(fence)) &&
           storing_turn(fence, (struct transaction){0}, stage_source, result);
}

bool walk_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    const struct lane *lane = &fence->lane;
    if (phase_walk_is_about_to_begin(fence) && source_of_walk(fence)->stage && !storing_is_done(lane))
        return store_source(fence, result);
    if (fence->run.scan.list_due)
        return key_listing_turn(fence, result);
    if (fence->crowded || fence->tables_changed || !window_in_hand(&lane->window) || advice_is_due(lane))
        return schedule_turn(fence, result);
    return take_batch(fence, batch, result);
}
