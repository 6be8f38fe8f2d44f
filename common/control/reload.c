#include "control/reload.h"

#include "control/passed_rows.h"
#include "plan/arguments.h"
#include "plan/run_table.h"
#include "planner/continuity.h"
#include "planner/edits.h"
#include "planner/planner.h"
#include "render/session.h"
#include "render/stored_parts.h"
#include "source/source.h"
#include "store/errors.h"
#include "store/lane_plans.h"
#include "store/lane_states.h"

// Only the lines that were edited override what flags and `backfillctl set` have given.
static json_t *edited_settings(struct scope *scope, const struct job *old, const struct job *edited) {
    json_t *changes = scope_json(scope, json_object());
    const char *name;
    json_t *value;
    json_object_foreach(edited->settings, name, value) {
        if (!json_equal(value, json_object_get(old->settings, name)))
            json_object_set(changes, name, value);
    }
    return changes;
}

static bool make_plan(struct scope *scope, struct pg *pg, const struct run *run, const struct job *old,
                      struct plan *plan) {
    json_object_update(run->given_settings, edited_settings(scope, old, &plan->job));
    plan_set_session(scope, plan, run->plan.origin_session);
    session_enter(scope, pg, plan);
    json_t *given;
    return arguments_resolve(scope, pg, plan, run->plan.values, &given) &&
           planner_resolve(scope, pg, plan, run->id, run->given_settings);
}

// A run that has changed nothing yet takes any edit, and begins again.
static bool restart(struct scope *scope, struct pg *pg, const struct run *run, const struct plan *plan) {
    if (!run_tables_drop_derived(scope, pg, run->id))
        return false;
    pg_send(pg, run_table_sql(scope, "DROP TABLE IF EXISTS %s", run_table_name(scope, pg, "undo", run->id)));
    errors_delete(scope, pg, run->id, ROW_WRONG);
    run_restart(scope, pg, run->id, plan);
    planner_create_tables(scope, pg, plan, run->id);
    return true;
}

// The walk must end at the edited query's highest key, and meet its NULL keys.
static bool move_waterline(struct scope *scope, struct pg *pg, struct run *run) {
    struct batch batch = {.scope = scope, .pg = pg, .plan = &run->plan, .settings = &run->settings};
    const struct source *source = source_open(&batch);
    run->scan.waterline = run->scan.frontier;
    pg_limit(scope, pg, batch_long_transaction(&run->plan, &run->settings));
    return source->extend(&batch, &run->scan);
}

static bool follow_queries(struct scope *scope, struct pg *pg, const struct run *old, struct run *run) {
    bool same_rows =
        edit_is_none(plan_section(&old->plan, SECTION_QUERY), plan_section(&run->plan, SECTION_QUERY));
    bool same_tenants =
        edit_is_none(plan_section(&old->plan, SECTION_TENANTS), plan_section(&run->plan, SECTION_TENANTS));
    if (plan_by_tenant(&run->plan, PHASE_WALK)) {
        if (!same_rows)
            lanes_reopen_scans(scope, pg, run->id);
        run->scan.exhausted &= same_tenants;
        return true;
    }
    if (same_rows || !run->scan.begun || run->plan.job.drain)
        return true;
    run->scan.nulls_due |= run->plan.key_nullable && !old->plan.key_nullable;
    return run->phase != PHASE_WALK || move_waterline(scope, pg, run);
}

bool reload_run(struct scope *scope, struct pg *pg, struct run *run, const struct job *job) {
    const struct run old = *run;
    struct plan plan = {.job = *job, .tables = scope_json(scope, json_copy(run->plan.tables))};
    const struct rows *stored =
        pg_query(scope, pg,
                 "SELECT source, plan, fingerprint, step, NOT EXISTS (SELECT FROM {schema}.lanes"
                 " WHERE run_id = id AND (rows_scanned > 0 OR batches > 0)) AS untouched"
                 " FROM {schema}.runs r WHERE id = $1",
                 run->id);
    if (!stored)
        return false;
    struct job old_job;
    if (!job_parse(scope, job->name, NULL, rows_text(stored, 0, "source"), job->kind == JOB_C, &old_job))
        old_job = (struct job){0};
    scope_clear_error(scope);
    bool untouched = rows_flag(stored, 0, "untouched");
    plan.choices = untouched ? NULL : old.plan.choices;
    if (!make_plan(scope, pg, run, &old_job, &plan))
        return false;
    struct standing standing = {&old.plan, rows_json(scope, stored, 0, "plan"),
                                rows_json(scope, stored, 0, "fingerprint"),
                                old.scan.begun || old.phase != PHASE_WALK, rows_integer(stored, 0, "step")};
    if (untouched && !restart(scope, pg, run, &plan))
        return false;
    if (!untouched && !continuity_check(scope, pg, standing, &plan))
        return false;
    if (!untouched &&
        !passed_rows_check(scope, pg, &old, &old_job, job, plan_step_at(&plan, continuity_place(standing))))
        return false;
    if (!old.scan.begun && old.phase == PHASE_WALK)
        stored_parts_drop(scope, pg, &old.plan);
    run_save_plan(scope, pg, run->id, &plan);
    run_save_place(scope, pg, run->id, untouched ? 0 : continuity_place(standing));
    run_save_settings(scope, pg, run->id, run->given_settings);
    lane_plans_outdate(scope, pg, run->id);
    return run_read(scope, pg, run->id, run) && follow_queries(scope, pg, &old, run);
}
