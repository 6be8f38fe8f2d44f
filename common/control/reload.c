#include "control/reload.h"

#include "plan/arguments.h"
#include "plan/run_table.h"
#include "plan/session.h"
#include "plan/steps.h"
#include "planner/continuity.h"
#include "planner/planner.h"
#include "source/source.h"
#include "store/errors.h"
#include "store/lane_plans.h"
#include "store/lane_states.h"
#include "util/log.h"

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

static bool make_plan(struct scope *scope, struct pg *pg, const struct run *run, const char *old_source,
                      struct plan *plan) {
    struct job old;
    if (!job_parse(scope, plan->job.name, NULL, old_source, plan->job.kind == JOB_C, &old))
        old = (struct job){0};
    scope_clear_error(scope);
    json_object_update(run->given_settings, edited_settings(scope, &old, &plan->job));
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

static void add_keys(struct sql *sql, struct pg *pg, const struct plan *plan, const struct range *range) {
    struct walk walk = walk_job(pg, plan, NULL);
    sql_add(sql, "SELECT %s", columns_list(sql->text.scope, plan->key, WALK_ALIAS));
    walk_add_rows(sql, &walk, range, false);
}

// The keys behind the cursors that only the edited query gives. A window in stripes counts as behind.
static struct sql *missed_keys(struct scope *scope, struct pg *pg, const struct run *run,
                               const struct plan *edited, const struct rows *lanes) {
    struct range behind = {.through = run->scan.frontier};
    if (run->phase != PHASE_WALK)
        behind = (struct range){0};
    struct sql *sql = sql_new(scope, "%s", "");
    add_keys(sql, pg, edited, &behind);
    for (size_t i = 0; i < lanes->count; i++) {
        struct window window = window_from_json(scope, rows_json(scope, lanes, i, "window"));
        if (!window_in_hand(&window) || window.modulus || window.exact || window.nulls)
            continue;
        struct range ahead = {.after = json_to_strings(scope, rows_json(scope, lanes, i, "cursor")),
                              .through = window_end(scope, &window)};
        struct keyset keyset = {WALK_ALIAS, edited->key, edited->key_nullable};
        sql_add(sql, " AND NOT ");
        range_add(sql, keyset, &ahead);
    }
    sql_add(sql, " EXCEPT ");
    add_keys(sql, pg, &run->plan, &behind);
    sql_add(sql, " LIMIT 1");
    return sql;
}

static void warn_unchecked(void) {
    log_line(LOG_WARNING,
             "the edited @query could not be compared with the old one; if it adds rows that the run "
             "has passed, they need a job of their own");
}

// An old query that fails, or one too costly to ask, cannot show that a row is missed.
static bool check_nothing_missed(struct scope *scope, struct pg *pg, const struct run *run,
                                 const struct plan *edited) {
    const struct rows *lanes = pg_query(
        scope, pg, "SELECT \"window\", cursor FROM {schema}.lanes WHERE run_id = $1 AND phase = 'walk'",
        run->id);
    struct rows *missed;
    if (!lanes || !pg_try(scope, pg, missed_keys(scope, pg, run, edited, lanes), &missed))
        return false;
    scope_clear_error(scope);
    if (!missed)
        warn_unchecked();
    if (!missed || !missed->count)
        return true;
    return plan_refuse(
        scope, edited, plan_section(edited, SECTION_QUERY)->line,
        "@query now gives rows that the run has passed, such as %s, and going on would miss them; put "
        "those in a job of their own, or start over with `enqueue --again --from-start`",
        columns_show(scope, edited->key, (struct strings){missed->items[0], missed->width}));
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
        continuity_same_sql(plan_section(&old->plan, SECTION_QUERY), plan_section(&run->plan, SECTION_QUERY));
    bool same_tenants = continuity_same_sql(plan_section(&old->plan, SECTION_TENANTS),
                                            plan_section(&run->plan, SECTION_TENANTS));
    if (plan_by_tenant(&run->plan, PHASE_WALK)) {
        if (!same_rows) {
            warn_unchecked();
            lanes_reopen_scans(scope, pg, run->id);
        }
        run->scan.exhausted &= same_tenants;
        return true;
    }
    if (same_rows || !run->scan.begun || run->plan.job.drain)
        return true;
    bool has_passed_rows = run->scan.frontier.count || run->phase != PHASE_WALK;
    if (has_passed_rows && !check_nothing_missed(scope, pg, old, &run->plan))
        return false;
    run->scan.nulls_due |= run->plan.key_nullable && !old->plan.key_nullable;
    return run->phase != PHASE_WALK || move_waterline(scope, pg, run);
}

bool reload_run(struct scope *scope, struct pg *pg, struct run *run, const struct job *job) {
    const struct run old = *run;
    struct plan plan = {.job = *job, .tables = scope_json(scope, json_copy(run->plan.tables))};
    const struct rows *stored =
        pg_query(scope, pg,
                 "SELECT source, plan, fingerprint, step = 0 AND NOT EXISTS (SELECT FROM {schema}.lanes"
                 " WHERE run_id = id AND (rows_scanned > 0 OR batches > 0 OR lanes.step > 0)) AS untouched"
                 " FROM {schema}.runs r WHERE id = $1",
                 run->id);
    if (!stored || !make_plan(scope, pg, run, rows_text(stored, 0, "source"), &plan))
        return false;
    struct standing standing = {&old.plan, rows_json(scope, stored, 0, "plan"),
                                rows_json(scope, stored, 0, "fingerprint"), old.scan.begun};
    bool untouched = rows_flag(stored, 0, "untouched");
    if (untouched && !restart(scope, pg, run, &plan))
        return false;
    if (!untouched && !continuity_check(scope, pg, standing, &plan))
        return false;
    if (!old.scan.begun && old.phase == PHASE_WALK)
        steps_drop_parts(scope, pg, &old.plan);
    run_save_plan(scope, pg, run->id, &plan);
    run_save_settings(scope, pg, run->id, run->given_settings);
    lane_plans_outdate(scope, pg, run->id);
    return run_read(scope, pg, run->id, run) && follow_queries(scope, pg, &old, run);
}
