#include "engine/schedule/phase.h"

#include "engine/schedule/analyze.h"
#include "engine/schedule/tenant_lanes.h"
#include "engine/step/next_step.h"
#include "engine/watch.h"
#include "pg/alone.h"
#include "plan/fingerprint.h"
#include "plan/run_table.h"
#include "plan/statistics.h"
#include "plan/undo_columns.h"
#include "planner/inputs.h"
#include "store/lane_plans.h"
#include "store/step_progress.h"
#include "util/quantity.h"

enum {
    SETTLE_MS = 1000
};

bool phase_lists_tenants(const struct run *run) {
    return source_of_phase(&run->plan, run->phase)->list_tenants != NULL;
}

void phase_let_settle(struct scope *scope, const struct run *run, struct lane *lane) {
    if (!run->plan.job.catch_up_ms || run->phase != PHASE_WALK)
        return;
    int64_t left_ms = run->plan.job.catch_up_ms - run->age_ms;
    const char *reason = "catching up with the last new rows";
    if (left_ms >= SETTLE_MS)
        reason = scope_format(scope, "catching up with new rows for another %s",
                              quantity_print_duration(scope, left_ms / 1000 * 1000));
    lane_set_hold(lane, HOLD_WAITING, reason, SETTLE_MS);
}

static bool begin_scan(const struct source *source, struct batch *batch, struct scan *scan, int64_t *total) {
    if (batch->plan->step.only_verifies && batch->phase == PHASE_WALK) {
        *scan = (struct scan){.begun = true, .exhausted = true};
        *total = 0;
        return true;
    }
    if ((source->prepare && !source->prepare(batch)) || !source->count(batch, total))
        return false;
    if (batch->plan->step.again && batch->phase == PHASE_WALK)
        next_step_clear_list(batch->scope, batch->pg, batch->plan);
    scan->remaining = *total;
    if (!source->begin(batch, scan))
        return false;
    run_tables_secure(batch->scope, batch->pg, batch->plan->run);
    return true;
}

// A schema's lane goes through the steps of its own plan, as a run does.
static bool has_begun(const struct run *run, const struct lane *lane) {
    if (run->plan.schemas.name)
        return lane->scan.begun;
    return run->scan.begun;
}

static struct watch *begin_preparing(struct fence *fence) {
    fence->lane.scan.staged = false;
    pg_limit(fence->scope, fence->pg, batch_long_transaction(&fence->run.plan, &fence->run.settings));
    return watch_begin(fence, "looking for the rows to go through");
}

static bool prepare_schema(struct fence *fence, const struct source *source, struct batch *batch) {
    int64_t total;
    struct watch *watch = begin_preparing(fence);
    return watch && watch_end(watch, begin_scan(source, batch, &fence->lane.scan, &total)) &&
           fence_lock_run(fence);
}

bool phase_walk_is_about_to_begin(const struct fence *fence) {
    return fence->run.phase == PHASE_WALK && !has_begun(&fence->run, &fence->lane);
}

// A rollback does not take back all that ANALYZE writes, so a rehearsal goes without.
bool phase_inform_planner(struct fence *fence) {
    const char *table = plan_walked(&fence->run.plan).table;
    if (!phase_walk_is_about_to_begin(fence) || !table || pg_is_rehearsing(fence->pg))
        return true;
    pg_rollback(fence->scope, fence->pg);
    pg_begin(fence->scope, fence->pg, batch_transaction(&fence->run.plan, &fence->run.settings));
    struct watch *watch = watch_begin(fence, "analyzing the table");
    return pg_end(fence->scope, fence->pg,
                  watch && watch_end(watch, statistics_add_missing(fence->scope, fence->pg, table)));
}

// Only this lane writes the scan meanwhile: others open once it has begun, and tenants' lanes never do.
bool phase_prepare(struct fence *fence, bool *started) {
    struct scope *scope = fence->scope;
    struct run *run = &fence->run;
    struct batch batch;
    const struct source *source = fence_open_batch(fence, &batch);
    if (run->plan.schemas.name && !has_begun(run, &fence->lane))
        return prepare_schema(fence, source, &batch);
    struct scan scan = run->scan;
    bool beginning = !fence->lane.tenant && !scan.begun;
    bool listing = source->list_tenants && !scan.exhausted;
    if (!beginning && !listing)
        return fence_lock_run(fence);

    int64_t total = -1;
    struct watch *watch = begin_preparing(fence);
    if (!watch)
        return false;
    bool prepared = (!beginning || begin_scan(source, &batch, &scan, &total)) &&
                    (!listing || tenant_lanes_add(scope, fence->pg, run, source->list_tenants(&batch)));
    if (!watch_end(watch, prepared) || !fence_lock_run(fence))
        return false;
    scan.exhausted |= listing;
    run->scan = scan;
    if (beginning) {
        run_begin_phase(scope, fence->pg, run, total);
        if (run->phase == PHASE_WALK)
            step_progress_begin(scope, fence->pg, run);
        *started = run->phase == PHASE_UNDO || !run->started;
    }
    if (!listing)
        phase_let_settle(scope, run, &fence->lane);
    return true;
}

static bool check_schema_tables(struct scope *scope, struct pg *pg, const struct run *run, int lane) {
    struct lane_plan stored;
    if (!lane_plan_read(scope, pg, run->id, lane, &stored))
        return false;
    const json_t *fresh = fingerprint_refresh(scope, pg, &run->plan, stored.fingerprint);
    if (fresh)
        lane_plan_save_fingerprint(scope, pg, run->id, lane, fresh);
    return fresh != NULL;
}

bool phase_check_tables(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane) {
    json_t *stored;
    if (run->plan.step.about)
        return true;
    if (run->plan.schemas.name)
        return check_schema_tables(scope, pg, run, lane->number);
    if (!run_read_fingerprint(scope, pg, run->id, &stored))
        return false;
    const json_t *fresh;
    if (run->phase == PHASE_UNDO)
        fresh = undo_columns_check(scope, pg, &run->plan, stored);
    else
        fresh = fingerprint_refresh(scope, pg, &run->plan, stored);
    if (fresh && !json_equal(fresh, stored))
        run_save_fingerprint(scope, pg, run->id, fresh);
    return fresh != NULL;
}

static bool has_changed_much(const struct run *run) {
    return run->phase == PHASE_UNDO ||
           (run->phase == PHASE_WALK && run->plan.step.kind == STEP_WALK && !run->plan.step.again);
}

// Rows that were skipped may be tried again, with the same stored parts.
bool phase_end_tenant(struct fence *fence) {
    struct scope *scope = fence->scope;
    struct pg *pg = fence->pg;
    const struct run *run = &fence->run;
    struct lane *lane = &fence->lane;
    if (run->plan.schemas.name && !phase_check_tables(scope, pg, run, lane))
        return false;
    if (run->plan.schemas.name && has_changed_much(run) && !analyze_changes(fence))
        return false;
    struct next_step next;
    if (!next_step_find(scope, pg, run, lane, &lane->scan, &next))
        return false;
    if (next.distance) {
        lane_plan_enter_next_step(scope, pg, run->id, lane->number, next.distance);
        lane->scan = (struct scan){.further_rounds = next.further_rounds};
        lane->pace = (struct pace){0};
    }
    if (next.distance && !next.stop)
        return true;
    lane->state = LANE_DONE;
    return !run->plan.schemas.name || lane->skipped || next.stop ||
           run_tables_discard(scope, pg, run->plan.storage, "");
}

bool phase_has_next_round(const struct run *run) {
    return run->phase == PHASE_WALK && run->plan.job.catch_up_ms && !run->scan.final_round;
}

bool phase_begin_round(struct fence *fence) {
    struct run *run = &fence->run;
    struct batch batch;
    const struct source *source = fence_open_batch(fence, &batch);
    run->scan.round++;
    run->scan.final_round = run->age_ms >= run->plan.job.catch_up_ms;
    run->scan.exhausted = false;
    phase_let_settle(fence->scope, run, &fence->lane);
    return source->extend(&batch, &run->scan);
}

static bool fail_verification(struct scope *scope, const struct plan *plan, const struct rows *sums) {
    struct strings first = json_to_strings(scope, rows_json(scope, sums, 0, "first_wrong"));
    return scope_fail(scope, ERROR_FATAL,
                      "@verify finds %s row(s) still wrong, such as %s; `backfillctl errors %s` lists them",
                      quantity_print_count(scope, rows_integer(sums, 0, "wrong")),
                      columns_show(scope, plan->verify.key, first), plan->run);
}

static enum run_state final_state(enum phase phase, int64_t skipped) {
    if (phase == PHASE_UNDO)
        return RUN_UNDONE;
    if (skipped)
        return RUN_PARTIAL;
    return RUN_SUCCEEDED;
}

bool phase_end_run(struct scope *scope, struct pg *pg, struct run *run, struct ending ending) {
    run_end(scope, pg, run, ending.state, ending.error);
    bool keeps_tables = run->active || !run_state_is_complete(ending.state) || inputs_outlast_run(&run->plan);
    run_tables_sweep(scope, pg);
    return keeps_tables || run_tables_discard(scope, pg, run->id, "");
}

bool phase_end(struct fence *fence, enum run_state *ended) {
    struct scope *scope = fence->scope;
    struct pg *pg = fence->pg;
    struct run *run = &fence->run;
    struct lane *lane = &fence->lane;
    const struct rows *sums = pg_query(
        scope, pg,
        "SELECT sum(rows_skipped) FILTER (WHERE phase = 'walk') AS skipped,"
        " sum(rows_skipped) FILTER (WHERE phase = 'verify') AS wrong,"
        " (SELECT key FROM {schema}.errors WHERE run_id = $1 AND kind = 'wrong' ORDER BY id LIMIT 1) AS first_wrong"
        " FROM {schema}.lanes WHERE run_id = $1",
        run->id);
    if (!sums || !phase_check_tables(scope, pg, run, lane) ||
        (phase_lists_tenants(run) && !tenant_lanes_check_done(scope, pg, run->id)))
        return false;
    if (run->phase == PHASE_VERIFY && rows_integer(sums, 0, "wrong"))
        return fail_verification(scope, &run->plan, sums);
    if (has_changed_much(run) && !analyze_changes(fence))
        return false;
    indexes_end_walk(scope, pg, run->id, &run->index_stage);
    if (run->phase == PHASE_WALK)
        step_progress_end(scope, pg, run, lane);
    struct next_step next;
    if (!next_step_find(scope, pg, run, lane, &run->scan, &next))
        return false;
    if (next.distance) {
        run_enter_next_step(scope, pg, run, next.distance);
        run->scan.further_rounds = next.further_rounds;
        run_save_scan(scope, pg, run);
        lane->pace = (struct pace){0};
    }
    if (next.stop) {
        *ended = RUN_PARTIAL;
        return phase_end_run(scope, pg, run, (struct ending){RUN_PARTIAL, next.stop});
    }
    if (next.distance)
        return true;
    if (run->phase == PHASE_WALK && plan_section(&run->plan, SECTION_VERIFY)) {
        run_enter_phase(scope, pg, run, PHASE_VERIFY);
        return true;
    }
    *ended = final_state(run->phase, rows_integer(sums, 0, "skipped"));
    return phase_end_run(scope, pg, run, (struct ending){.state = *ended});
}
