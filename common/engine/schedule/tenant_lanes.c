#include "engine/schedule/tenant_lanes.h"

#include "engine/stripes/stripes.h"
#include "store/lane_states.h"
#include "util/json.h"
#include "util/number.h"

// After this many new lanes, the planner's picture of the table is too far off to wait for autovacuum.
enum {
    MANY_LANES = 1000
};

static bool refuse_identity(struct scope *scope, const struct plan *plan, const char *fault) {
    scope_set_error(scope, ERROR_FATAL,
                    "the first column of @tenants, \"%s\", must tell tenants apart, and %s",
                    plan->tenants.columns.items[0].name, fault);
    return plan_blame(scope, plan, plan_section(plan, SECTION_TENANTS));
}

// Equal values may differ as texts, as 1.0 and 1.00 do. Each tenant takes the text that its lane has, or else
// the first that is listed; its other rows are left out if they differ in nothing else.
static struct sql *with_one_spelling(struct scope *scope, const struct run *run, const char *known,
                                     const struct sql *listing, const char *value) {
    struct sql *sql = sql_new(
        scope,
        "SELECT position, spelling AS tenant, tenant_row FROM (SELECT *,"
        " first_value(tenant) OVER (equal ORDER BY position NULLS FIRST) AS spelling,"
        " first_value(tenant) OVER listed AS first_tenant, first_value(tenant_row) OVER listed AS first_row"
        " FROM ((%s) UNION ALL SELECT NULL, unnest(",
        text_string(&listing->text));
    sql->values = listing->values;
    sql_bind(sql, known, "text[]");
    sql_add(
        sql,
        "), NULL) backfill_known WINDOW equal AS (PARTITION BY %s), listed AS (equal ORDER BY position)) backfill_spelt,"
        " concat(",
        value);
    sql_bind(sql, run->plan.tenants.columns.items[0].name, "text");
    sql_add(
        sql,
        ") name WHERE position IS NOT NULL"
        " AND ((tenant <> first_tenant COLLATE \"C\") IS NOT TRUE OR tenant_row - name <> first_row - name)");
    return sql;
}

// A schema is known by its name, and a value of a type that has no order by its text.
static bool unify_spellings(struct scope *scope, struct pg *pg, const struct run *run, struct sql **listing) {
    const struct column *identity = run->plan.tenants.columns.items;
    if (run->plan.job.by_schema || run->phase != PHASE_WALK)
        return true;
    struct rows *sorted;
    if (!pg_attempt(scope, pg, sql_new(scope, "SELECT NULL::%s ORDER BY 1", identity->type), &sorted))
        return false;
    const char *value = scope_format(scope, "tenant::%s", identity->type);
    const char *collation = json_get_text(run->plan.tenants.collations, identity->name);
    if (collation)
        value = scope_format(scope, "%s COLLATE %s", value, collation);
    if (!sorted)
        return true;
    const struct rows *known = pg_query(
        scope, pg, "SELECT array_agg(tenant) FROM {schema}.lanes WHERE run_id = $1 AND tenant IS NOT NULL",
        run->id);
    if (known)
        *listing = with_one_spelling(scope, run, rows_first(known), *listing, value);
    return known != NULL;
}

bool tenant_lanes_add(struct scope *scope, struct pg *pg, const struct run *run, struct sql *listing) {
    const struct plan *plan = &run->plan;
    if (!unify_spellings(scope, pg, run, &listing))
        return false;
    if (run->scan.round)
        lanes_requeue_tenants(scope, pg, run->id);
    const struct rows *rows = lanes_add_tenants(scope, pg, run, listing);
    if (!rows && text_equal(scope->error.sqlstate, "23505"))
        return refuse_identity(scope, plan,
                               scope_format(scope, "holds a value twice: %s", scope->error.message));
    if (!rows)
        return plan_blame(scope, plan, plan_section(plan, SECTION_TENANTS));
    if (rows_integer(rows, 0, "nameless"))
        return refuse_identity(scope, plan, "holds a NULL");
    if (rows_integer(rows, 0, "added") >= MANY_LANES)
        lanes_analyze(scope, pg);
    return true;
}

static const char forerunner_sql[] =
    "SELECT pace, rows_scanned, rows_changed FROM {schema}.lanes WHERE run_id = $1 AND lane < $2 AND lane >= $2 - 100"
    " AND phase = $3 AND state = 'done' AND rows_changed > 0 ORDER BY lane DESC LIMIT 1";

// Each schema has tables of its own, and may be at another step.
bool tenant_lanes_pass_on_pace(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane) {
    if (run->settings.batch_size || run->plan.schemas.name || lane->pace.sizing.limit)
        return true;
    const struct rows *found = pg_query(scope, pg, forerunner_sql, run->id, sql_integer(scope, lane->number),
                                        run_phase_name(run->phase));
    if (!found || !found->count)
        return found != NULL;
    struct pace before = pace_from_json(scope, rows_json(scope, found, 0, "pace"));
    int64_t scanned = rows_integer(found, 0, "rows_scanned");
    double changed_share = rows_number(found, 0, "rows_changed") / (double)number_most(scanned, 1);
    lane->pace.sizing = sizing_pass_on(&before.sizing, &run->settings, changed_share);

    // A single batch comes first if it may be all there is, or if stripes may follow it.
    int64_t size = pace_size(&lane->pace, &run->settings);
    lane->pace.striping.windows = before.striping.windows;
    if (lane->pace.sizing.limit && scanned > size && !stripes_could_pay(&before))
        lane->pace.striping.cut_size = size;
    return true;
}

bool tenant_lanes_check_done(struct scope *scope, struct pg *pg, const char *run) {
    const struct rows *failed = pg_query(scope, pg,
                                         "SELECT tenant, reason, count(*) OVER () FROM {schema}.lanes"
                                         " WHERE run_id = $1 AND state = 'failed' ORDER BY lane LIMIT 1",
                                         run);
    if (!failed)
        return false;
    if (!failed->count)
        return true;
    return scope_fail(
        scope, ERROR_FATAL, "%s tenant(s) failed, and `backfillctl audit %s` lists them; tenant %s: %s",
        rows_text(failed, 0, "count"), run, rows_text(failed, 0, "tenant"), rows_text(failed, 0, "reason"));
}
