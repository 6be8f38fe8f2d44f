#include "engine/step.h"

#include "engine/errors.h"
#include "engine/gate.h"
#include "engine/pruning.h"
#include "engine/schedule.h"
#include "engine/setback.h"
#include "engine/stripes.h"
#include "util/clock.h"

// A batch smaller than this is always measured, so that a fault can be narrowed down to one row.
enum {
    SMALLEST_UNMEASURED = 8
};

static double ms_since(int64_t start_us) {
    return (double)(clock_us() - start_us) / 1000;
}

// A slice was counted when it was cut. If it is about the right size, it need not be counted again.
static struct batch *next_batch(struct work *work) {
    const struct lane *lane = &work->lane;
    const struct settings *settings = &work->run.settings;
    struct batch *batch = work_new_batch(work);
    int64_t expected = window_expected(&lane->window);
    batch->range = window_range(work->scope, &lane->window, lane->cursor);
    batch->limit = pace_limit(&lane->pace, settings);
    batch->lock_first = lane->pace.alone;
    batch->watch_hot = stripes_possible(&work->run);
    batch->fits = !settings->batch_size && !lane->pace.suspect && batch->limit >= SMALLEST_UNMEASURED &&
                  expected > 0 && expected <= batch->limit + batch->limit / 2 && !batch->plan->job.expect_all;
    batch->whole = batch->fits;
    batch->scanned = batch->fits ? expected : 0;
    return batch;
}

static bool enter(struct work *work, bool repeatable_read) {
    if (!work_enter(work, (struct transaction){.repeatable_read = repeatable_read}))
        return false;
    work_limit(work, work->run.settings.statement_timeout_ms);
    return true;
}

static bool enter_again(struct work *work) {
    struct pace pace = work->lane.pace;
    pg_rollback(work->scope, work->pg);
    if (!enter(work, !pace.alone))
        return false;
    work->lane.pace = pace;
    return true;
}

// No lock is held while a program runs, so the turn must be won again afterwards.
static bool transform(struct work *work, const struct pair *pair, struct timing *timing) {
    batch_check_rewrites(work->batch);
    if (!pg_flush(work->scope, work->pg))
        return false;
    int64_t start_us = clock_us();
    pg_rollback(work->scope, work->pg);
    bool done = pair->transform(work->batch) && enter_again(work);
    timing->command_ms = ms_since(start_us);
    return done;
}

static void advance(struct work *work, struct timing timing) {
    struct lane *lane = &work->lane;
    const struct batch *batch = work->batch;
    pruning_note_visit(work);
    lane->added = (struct tally){.scanned = window_advance(&lane->window, &lane->cursor, batch),
                                 .changed = batch->changed,
                                 .batches = batch->scanned > 0,
                                 .batch_ms = batch->scanned > 0 ? timing.database_ms : 0};
    errors_add_flagged(work);
    pace_learn(&lane->pace, batch->settings, timing);
    stripes_keep_limits(&lane->pace, &lane->window);
    pace_pass(&lane->pace, batch->scanned, batch->whole);
    bool at_end = !lane->tenant && lane->window.last && !window_in_hand(&lane->window);
    lane_set_hold(lane, NULL, NULL,
                  at_end || !batch->scanned ? 0 : pace_rest_ms(batch->settings, timing, work->lanes_open));
    lane->attempt = 0;

    work->step.outcome = batch->scanned ? STEP_BATCH : STEP_MOVED;
    work->step.rows_scanned = lane->added.scanned;
    work->step.rows_changed = batch->changed;
    work->step.batch_ms = timing.database_ms;
}

// One turn, from BEGIN to COMMIT. The job's writes and the lane's new place commit together, or not at all.
static bool take(struct work *work) {
    int64_t entered_us = clock_us();
    if (!enter(work, true) || !gate_pass(work))
        return false;
    if (work->crowded || !window_in_hand(&work->lane.window))
        return schedule_turn(work);
    if (work->lane.pace.alone && !enter_again(work))
        return false;

    const struct pair *pair = batch_pair(&work->run.plan, work->run.phase);
    struct batch *batch = work->batch = next_batch(work);
    struct timing timing = {0};
    int64_t start_us = clock_us();
    if (!pair->query(batch))
        return false;
    if (batch->scanned && pair->transform && !transform(work, pair, &timing))
        return false;
    if (batch->scanned && !pair->update(batch))
        return false;
    batch_check_rewrites(batch);
    pg_check_constraints(work->scope, work->pg);

    timing.rows = batch->scanned;
    timing.database_ms = ms_since(start_us) - timing.command_ms;
    timing.total_ms = ms_since(entered_us) + (double)work->lane.late_ms;
    advance(work, timing);
    return work_commit(work, false);
}

struct step step_take(struct scope *scope, struct pg *pg, const char *jobs_folder, const struct turn *turn) {
    struct work work = {.scope = scope, .pg = pg, .jobs_folder = jobs_folder, .turn = turn};
    if (!take(&work))
        setback_settle(&work);
    scope_clear_error(scope);
    return work.step;
}
