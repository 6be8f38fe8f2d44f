#include "engine/phase.h"

#include "batch/c_pair.h"
#include "batch/snapshot.h"
#include "batch/undo.h"
#include "engine/tenants.h"
#include "util/quantity.h"

#include <stdlib.h>

enum {
    SETTLE_MS = 1000
};

bool phase_let_settle(struct work *work) {
    const struct run *run = &work->run;
    int64_t left_ms = run->plan.job.catch_up_ms - run->age_ms;
    if (!run->plan.job.catch_up_ms || run->phase != PHASE_WALK)
        return false;
    const char *reason = left_ms < SETTLE_MS
                             ? "catching up with the last new rows"
                             : scope_format(work->scope, "catching up with new rows for another %s",
                                            quantity_print_duration(work->scope, left_ms / 1000 * 1000));
    lane_set_hold(&work->lane, "waiting", reason, SETTLE_MS);
    return true;
}

// -1 if there is no telling.
static bool count_rows(struct work *work, const struct walk *walk, int64_t *total) {
    const struct plan *plan = &work->run.plan;
    const struct statement *count = work->run.phase == PHASE_WALK ? plan_section(plan, SECTION_COUNT) : NULL;
    *total = -1;
    if (!count)
        return (plan_by_tenant(plan, work->run.phase) && !plan->tenant_field) ||
               walk_estimate(work->scope, walk, total);
    const struct rows *rows =
        pg_run(work->scope, work->pg, render_statement(work->scope, &walk->bindings, count));
    if (rows && rows_first(rows))
        *total = strtoll(rows_first(rows), NULL, 10);
    return rows || plan_blame(work->scope, plan, count);
}

// Gets the table ready that the phase will walk.
static bool prepare_table(struct work *work, const struct walk *walk) {
    const struct run *run = &work->run;
    if (run->phase == PHASE_UNDO)
        undo_create_index(work->scope, work->pg, &run->plan);
    if (run->phase != PHASE_WALK)
        return true;
    return run->plan.job.snapshot ? snapshot_take(work->scope, work->pg, &run->plan)
                                  : !run->plan.table || walk_refuse_nulls(work->scope, walk);
}

static bool begin(struct work *work, struct course *course, int64_t *total) {
    const struct run *run = &work->run;
    course->begun = true;
    if (run->plan.job.kind == JOB_C)
        return c_pair_count(work_new_batch(work), total);
    struct walk walk = work_walk(work);
    if (!prepare_table(work, &walk) || !count_rows(work, &walk, total))
        return false;
    course->remaining = *total;
    return plan_by_tenant(&run->plan, run->phase) || course_begin(work->scope, &walk, course);
}

static void record_beginning(struct work *work, int64_t total) {
    pg_later(work->scope, work->pg,
             "UPDATE {schema}.runs SET phase_total = nullif($2::bigint, -1),"
             " total = CASE phase WHEN 'walk' THEN nullif($2, -1) ELSE total END,"
             " state = CASE phase WHEN 'undo' THEN state ELSE 'running' END,"
             " started_at = coalesce(started_at, now()) WHERE id = $1",
             work->run.id, sql_integer(work->scope, total));
    work->step.started = work->run.phase != PHASE_VERIFY;
}

bool phase_needs_preparing(const struct work *work) {
    const struct run *run = &work->run;
    return !work->lane.tenant &&
           (!run->course.begun || (plan_by_tenant(&run->plan, run->phase) && !run->course.exhausted));
}

// Only this lane writes the course meanwhile: others open once it has begun, and tenants' lanes never do.
bool phase_prepare(struct work *work) {
    struct course course = work->run.course;
    bool beginning = !course.begun;
    bool by_tenant = plan_by_tenant(&work->run.plan, work->run.phase);
    int64_t total = -1;
    work_limit(work, work->run.settings.snapshot_timeout_ms);
    if ((beginning && !begin(work, &course, &total)) || (by_tenant && !tenants_add(work)))
        return text_equal(work->scope->error.sqlstate, "57014") &&
               scope_explain(work->scope, "not done within snapshot-timeout");
    if (!work_lock_run(work))
        return false;
    course.exhausted |= by_tenant;
    work->run.course = course;
    if (beginning)
        record_beginning(work, total);
    if (!by_tenant)
        phase_let_settle(work);
    return true;
}

bool phase_has_next_round(const struct run *run) {
    return run->phase == PHASE_WALK && run->plan.job.catch_up_ms && !run->course.final_round;
}

bool phase_begin_round(struct work *work) {
    struct run *run = &work->run;
    struct walk walk = work_walk(work);
    run->course.round++;
    run->course.final_round = run->age_ms >= run->plan.job.catch_up_ms;
    run->course.exhausted = false;
    phase_let_settle(work);
    return run->plan.tenant_columns.count || course_extend(work->scope, &walk, &run->course);
}

static bool fail_verification(struct work *work, const struct rows *sums) {
    struct scope *scope = work->scope;
    struct strings first = json_to_strings(scope, rows_json(scope, sums, 0, "first_wrong"));
    return scope_fail(scope, ERROR_FATAL,
                      "@verify finds %s row(s) still wrong, such as %s; `backfillctl errors` lists them",
                      quantity_print_count(scope, rows_integer(sums, 0, "wrong")),
                      columns_show(scope, work->run.plan.verify_key, first));
}

static bool end_phase(struct work *work) {
    struct run *run = &work->run;
    const struct rows *sums = pg_query(
        work->scope, work->pg,
        "SELECT sum(rows_skipped) FILTER (WHERE phase = 'walk') AS skipped,"
        " sum(rows_skipped) FILTER (WHERE phase = 'verify') AS wrong,"
        " (SELECT key FROM {schema}.errors WHERE run_id = $1 AND kind = 'wrong' ORDER BY id LIMIT 1) AS first_wrong"
        " FROM {schema}.lanes WHERE run_id = $1",
        run->id);
    if (!sums || (plan_by_tenant(&run->plan, run->phase) && !tenants_all_done(work)))
        return false;
    if (run->phase == PHASE_VERIFY && rows_integer(sums, 0, "wrong"))
        return fail_verification(work, sums);
    work->lane.state = "done";
    if (run->phase == PHASE_WALK && plan_section(&run->plan, SECTION_VERIFY)) {
        run_enter_phase(work->scope, work->pg, run, PHASE_VERIFY);
        return true;
    }
    work->step.ended = run->phase == PHASE_UNDO           ? "undone"
                       : rows_integer(sums, 0, "skipped") ? "partial"
                                                          : "succeeded";
    run_end(work->scope, work->pg, run, work->step.ended, NULL);
    return true;
}

bool phase_conclude(struct work *work) {
    struct run *run = &work->run;
    if (run->course.seen.rows) {
        struct walk walk = work_walk(work);
        return course_drain_again(work->scope, &walk, &run->course);
    }
    return phase_has_next_round(run) ? phase_begin_round(work) : end_phase(work);
}
