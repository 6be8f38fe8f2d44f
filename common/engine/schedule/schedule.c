#include "engine/schedule/schedule.h"

#include "engine/schedule/advice.h"
#include "engine/schedule/layout.h"
#include "engine/schedule/phase.h"
#include "engine/schedule/tenant_lanes.h"
#include "engine/stripes/stripes.h"
#include "store/errors.h"
#include "store/lane_states.h"

// Leaves the lane without a window if the scan has nothing left.
static bool cut_window(struct fence *fence, struct scan *scan, int64_t rows_held) {
    struct lane *lane = &fence->lane;
    struct window window = {.after = scan->frontier};
    if (!scan->exhausted && !layout_cut_window(fence, scan, rows_held, &window))
        return false;
    if (!window.slices && scan->nulls_due) {
        window = (struct window){.after = window.after, .nulls = true};
        window_add_slice(fence->scope, &window, (struct strings){0}, 0);
        scan->nulls_due = false;
    }
    if (window.slices) {
        window.last = scan->exhausted;
        lane->window = window;
        lane->cursor = window.after;
    }
    return true;
}

// Makes one of the lane's skipped rows its window. The row is counted afresh, whichever way it goes now.
static bool take_redo(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane) {
    struct bad_row row;
    if (!errors_take_redo(scope, pg, run, lane->number, &row))
        return false;
    if (!row.key.count) {
        lane->redo = 0;
        return true;
    }
    bool nulls = row.key.items[0] == NULL;
    lane->redo--;
    lane->cursor = row.after;
    lane->window = (struct window){.exact = !nulls, .nulls = nulls, .last = true};
    window_add_slice(scope, &lane->window, row.key, 0);
    lane->added.scanned = lane->added.skipped = -row.count;
    return true;
}

static bool drain_again(struct fence *fence, struct scan *scan) {
    struct batch batch;
    const struct source *source = fence_open_batch(fence, &batch);
    return scan_close_pass(fence->scope, scan) && source->begin(&batch, scan);
}

static bool begin_tenant_round(struct fence *fence, struct scan *scan) {
    struct batch batch;
    const struct source *source = fence_open_batch(fence, &batch);
    scan->round = fence->run.scan.round;
    if (scan->begun)
        return source->extend(&batch, scan);
    return tenant_lanes_pass_on_pace(fence->scope, fence->pg, &fence->run, &fence->lane) &&
           source->begin(&batch, scan);
}

static bool cut_tenant_window(struct fence *fence) {
    struct lane *lane = &fence->lane;
    struct scan *scan = &lane->scan;
    if (!scan->begun || (scan->round < fence->run.scan.round && !scan_has_more(scan))) {
        if (!begin_tenant_round(fence, scan))
            return false;
        if (scan_has_more(scan))
            phase_let_settle(fence->scope, &fence->run, lane);
        if (lane->hold)
            return true;
    }
    return cut_window(fence, scan, 0);
}

static bool schedule_tenant(struct fence *fence) {
    struct lane *lane = &fence->lane;
    struct scan *scan = &lane->scan;
    if (!cut_tenant_window(fence))
        return false;
    if (lane->hold || window_in_hand(&lane->window))
        return true;
    if (scan->seen.rows)
        return drain_again(fence, scan);
    return scan->round < fence->run.scan.round || phase_end_tenant(fence);
}

static bool schedule_shared(struct fence *fence, struct lane_count count, struct turn_result *result) {
    struct run *run = &fence->run;
    struct lane *lane = &fence->lane;
    // A tenant that is postponed must not keep new ones out, so the next round of @catch-up begins when this
    // lane has come through the line again.
    if (phase_lists_tenants(run) && phase_has_next_round(run)) {
        lane->state = LANE_PENDING;
        return phase_begin_round(fence);
    }
    // A lane that waits for a place may have a window in hand, so it goes before any new one.
    if (!count.pending && !cut_window(fence, &run->scan, count.rows_held))
        return false;
    if (window_in_hand(&lane->window))
        return true;
    if (count.pending || count.open > 1) {
        lane->state = LANE_DONE;
        return true;
    }
    if (run->scan.seen.rows)
        return drain_again(fence, &run->scan);
    if (phase_has_next_round(run))
        return phase_begin_round(fence);
    lane->state = LANE_DONE;
    return phase_end(fence, &result->ended);
}

static void retire_window(struct scope *scope, struct lane *lane, struct scan *scan) {
    stripes_learn_window(&lane->pace, &lane->window);
    digest_add(scope, &scan->seen, &lane->window.seen);
    lane->window = (struct window){0};
}

static bool advise(struct fence *fence) {
    struct batch batch;
    fence_open_batch(fence, &batch);
    return advice_save(fence, &batch, NULL);
}

static bool decide(struct fence *fence, struct turn_result *result) {
    struct run *run = &fence->run;
    struct lane *lane = &fence->lane;
    struct lane_count count;
    if (!lanes_count(fence->scope, fence->pg, run, &count))
        return false;
    if (count.open > run->settings.lanes) {
        lane->state = LANE_PENDING;
        return true;
    }
    if (advice_is_due(lane) && !advise(fence))
        return false;
    if (window_in_hand(&lane->window))
        return true;
    retire_window(fence->scope, lane, lane->tenant ? &lane->scan : &run->scan);
    if (lane->redo)
        return take_redo(fence->scope, fence->pg, run, lane);
    if (lane->tenant)
        return schedule_tenant(fence);
    return schedule_shared(fence, count, result);
}

// A tenant's scan is its lane's own, so its rows can be counted before the run is locked, while no other lane
// waits for that.
static bool cut_ahead(struct fence *fence) {
    const struct run *run = &fence->run;
    struct lane *lane = &fence->lane;
    bool is_prepared = !run->plan.schemas.name || lane->scan.begun;
    if (!lane->tenant || !is_prepared || fence->tables_changed || lane->redo || window_in_hand(&lane->window))
        return true;
    pg_limit(fence->scope, fence->pg, batch_transaction(&run->plan, &run->settings));
    retire_window(fence->scope, lane, &lane->scan);
    return cut_tenant_window(fence);
}

// A crash may lose this transaction, but only together with every batch that came after it.
bool schedule_turn(struct fence *fence, struct turn_result *result) {
    struct run *run = &fence->run;
    struct lane *lane = &fence->lane;
    if (!phase_inform_planner(fence) || !fence_renew(fence, (struct transaction){.lazy_commit = true}))
        return false;
    lane_set_hold(lane, HOLD_NONE, NULL, 0);
    if (!window_in_hand(&lane->window))
        lane->attempt = 0;
    if (!cut_ahead(fence) || !phase_prepare(fence, &result->started))
        return false;
    pg_limit(fence->scope, fence->pg, batch_transaction(&run->plan, &run->settings));
    if (fence->tables_changed && !phase_check_tables(fence->scope, fence->pg, run, lane))
        return false;
    if (!lane->hold && !run->scan.list_due && !decide(fence, result))
        return false;
    if (!lane->tenant)
        run_save_scan(fence->scope, fence->pg, run);
    // While new rows settle, a lane that opened now would not wait for them.
    if (lane->hold && !phase_lists_tenants(run))
        return fence_commit(fence, &result->next);
    return fence_commit_and_refill(fence, &result->next);
}
