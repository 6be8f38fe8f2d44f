#include "engine/schedule/tenant_lanes.h"

#include "store/lane_states.h"

// After this many new lanes, the planner's picture of the table is too far off to wait for autovacuum.
enum {
    MANY_LANES = 1000
};

static bool refuse_identity(struct scope *scope, const struct plan *plan, const char *fault) {
    scope_set_error(scope, ERROR_FATAL,
                    "the first column of @tenants, \"%s\", must tell tenants apart, and %s",
                    plan->tenant_columns.items[0].name, fault);
    return plan_blame(scope, plan, plan_section(plan, SECTION_TENANTS));
}

bool tenant_lanes_add(struct scope *scope, struct pg *pg, const struct run *run, struct sql *listing) {
    const struct plan *plan = &run->plan;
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
        scope, ERROR_FATAL, "%s tenant(s) failed, and `backfillctl audit` lists them; tenant %s: %s",
        rows_text(failed, 0, "count"), rows_text(failed, 0, "tenant"), rows_text(failed, 0, "reason"));
}
