#include "batch/tenant_rows.h"

json_t *tenant_rows_read(struct scope *scope, struct pg *pg, const struct plan *plan,
                         const struct settings *settings) {
    const struct statement *statement = plan_section(plan, SECTION_TENANTS);
    pg_begin(scope, pg, batch_long_transaction(plan, settings));
    const struct rows *rows = pg_fetch_exact(
        scope, pg, render_statement(scope, &(struct bindings){.plan = plan, .pg = pg}, statement), 0);
    pg_rollback(scope, pg);
    if (!rows) {
        plan_blame(scope, plan, statement);
        return NULL;
    }
    json_t *tenants = scope_json(scope, json_array());
    for (size_t row = 0; row < rows->count; row++)
        json_array_append_new(tenants, rows_object(rows, row));
    return tenants;
}
