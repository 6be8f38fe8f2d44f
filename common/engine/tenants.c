#include "engine/tenants.h"

// After this many new lanes, the planner's picture of the table is too far off to wait for autovacuum.
enum {
    MANY_LANES = 1000
};

// Adds a query for the columns position, tenant and tenant_row.
static void add_listing(struct sql *sql, const struct work *work) {
    struct scope *scope = work->scope;
    const struct plan *plan = &work->run.plan;
    if (work->run.phase == PHASE_VERIFY) {
        sql_add(
            sql,
            "SELECT lane AS position, tenant, tenant_row FROM %s.lanes WHERE run_id = $1 AND tenant IS NOT NULL",
            pg_schema(work->pg));
        return;
    }
    struct columns columns = plan->tenant_columns;
    sql_add(sql, "SELECT row_number() OVER () AS position, %s::text AS tenant, jsonb_object(",
            sql_name(scope, columns.items[0].name));
    sql_bind(sql, sql_array(scope, columns_names(scope, columns)), "text[]");
    for (size_t i = 0; i < columns.count; i++)
        sql_add(sql, "%s%s::text", i ? ", " : ", ARRAY[", sql_name(scope, columns.items[i].name));
    sql_add(sql, "]) AS tenant_row FROM (");
    render_into(sql, &(struct bindings){.plan = plan, .pg = work->pg}, plan_section(plan, SECTION_TENANTS));
    sql_add(sql, ") backfill_tenant");
}

static bool refuse_identity(struct work *work, const char *fault) {
    const struct plan *plan = &work->run.plan;
    scope_set_error(work->scope, ERROR_FATAL,
                    "the first column of @tenants, \"%s\", must tell tenants apart, and %s",
                    plan->tenant_columns.items[0].name, fault);
    return plan_blame(work->scope, plan, plan_section(plan, SECTION_TENANTS));
}

bool tenants_add(struct work *work) {
    struct scope *scope = work->scope;
    const struct run *run = &work->run;
    const char *lanes = scope_format(scope, "%s.lanes", pg_schema(work->pg));
    if (run->course.round)
        pg_later(
            scope, work->pg,
            "UPDATE {schema}.lanes SET state = 'pending' WHERE run_id = $1 AND tenant IS NOT NULL AND state = 'done'",
            run->id);
    struct sql *sql =
        pg_own(scope, work->pg, "WITH backfill_listed AS (", run->id, run_phase_name(run->phase));
    add_listing(sql, work);
    sql_add(
        sql,
        ") , added AS (INSERT INTO %s (run_id, lane, phase, state, tenant, tenant_row)"
        " SELECT $1, (SELECT max(lane) FROM %s WHERE run_id = $1) + row_number() OVER (ORDER BY position),"
        " $2, 'pending', tenant, tenant_row FROM backfill_listed listed"
        " WHERE NOT EXISTS (SELECT FROM %s WHERE run_id = $1 AND phase = $2 AND tenant = listed.tenant)"
        " RETURNING tenant) SELECT count(*) AS added, count(*) - count(tenant) AS nameless FROM added",
        lanes, lanes, lanes);
    const struct rows *rows = pg_run(scope, work->pg, sql);
    if (!rows && text_equal(scope->error.sqlstate, "23505"))
        return refuse_identity(work, scope_format(scope, "holds a value twice: %s", scope->error.message));
    if (!rows)
        return plan_blame(scope, &run->plan, plan_section(&run->plan, SECTION_TENANTS));
    if (rows_integer(rows, 0, "nameless"))
        return refuse_identity(work, "holds a NULL");
    if (rows_integer(rows, 0, "added") >= MANY_LANES)
        pg_later(scope, work->pg, "ANALYZE (SKIP_LOCKED) {schema}.lanes");
    return true;
}

bool tenants_all_done(struct work *work) {
    const struct rows *failed = pg_query(work->scope, work->pg,
                                         "SELECT tenant, reason, count(*) OVER () FROM {schema}.lanes"
                                         " WHERE run_id = $1 AND state = 'failed' ORDER BY lane LIMIT 1",
                                         work->run.id);
    return failed && (!failed->count ||
                      scope_fail(work->scope, ERROR_FATAL,
                                 "%s tenant(s) failed, and `backfillctl audit` lists them; tenant %s: %s",
                                 rows_text(failed, 0, "count"), rows_text(failed, 0, "tenant"),
                                 rows_text(failed, 0, "reason")));
}
