#include "engine/lane_batch.h"

#include "engine/stripes/stripes.h"
#include "store/errors.h"
#include "util/clock.h"
#include "util/number.h"

// Slices were counted when they were cut. If they are about the right size, they need not be counted again.
void lane_batch_aim(struct batch *batch, const struct run *run, const struct lane *lane) {
    const struct window *window = &lane->window;
    batch->limit = pace_limit(&lane->pace, &run->settings);
    batch->watch_hot = stripes_possible(run);
    batch->fits = batch->whole = lane_takes_whole_slices(run, lane, &batch->more_slices);
    batch->range = window_range(batch->scope, window, lane->cursor, batch->more_slices);
    if (batch->fits)
        batch->scanned = window_expected(window, batch->more_slices);
}

// The connection's own deadline stays as it is, for the sake of the commit.
void lane_batch_set_cut_off(struct batch *batch, const struct lane *lane) {
    int64_t cut_off_ms = sizing_cut_off_ms(&lane->pace.sizing, batch->settings);
    bool divisible = batch->limit > 1 && !batch->range.exact && !batch->range.nulls;
    if (!cut_off_ms || !divisible)
        return;
    batch->deadline_ms = clock_ms() + cut_off_ms;
    pg_later(batch->scope, batch->pg, "SELECT set_config('statement_timeout', $1, true)",
             sql_integer(batch->scope, cut_off_ms));
}

// Records and counts the rows that undo has left, or that @verify has found wrong.
static void record_flagged(const struct run *run, struct lane *lane, const struct batch *batch) {
    struct rows keys = *batch->keys;
    if (batch->phase == PHASE_UNDO) {
        const char *message = "left as it is: it has been written or deleted since";
        if (run->plan.undo.deletes)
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

void lane_batch_advance(struct fence *fence, const struct batch *batch, struct timing timing) {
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
    stripes_learn_batch(&lane->pace, &lane->window, batch, timing.database_ms);
    pace_pass(&lane->pace, batch->scanned, batch->whole && lane->window.slice == 0);
    lane->attempt = 0;

    bool at_end = !lane->tenant && lane->window.last && !window_in_hand(&lane->window);
    lane_set_hold(lane, HOLD_NONE, NULL, 0);
    if (batch->scanned && !at_end)
        lane->wait_ms = pace_rest_ms(batch->settings, timing, fence->lanes_at_work);
}

// A crash may lose the last batches, but only together with the lane's place, and the run's end is always
// flushed. With a synchronous standby the wait is kept, or the application's commits would queue behind our
// WAL. It is also kept where the job may have effects outside the database, which would be repeated.
void lane_batch_commit_lazily(const struct batch *batch, const struct source *source) {
    if (batch->pair->transform || source->sequential || batch->plan->batches.durable)
        return;
    pg_later(
        batch->scope, batch->pg,
        "SELECT set_config('synchronous_commit', 'off', true) WHERE current_setting('synchronous_standby_names') = ''");
}
