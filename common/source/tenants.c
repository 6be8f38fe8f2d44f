// @tenants: a lane for each row of a query. Each lane then has a source of rows, narrowed to its tenant.
#include "source/source.h"

static const struct source *rows_of(const struct batch *batch) {
    return source_of_rows(batch->plan, batch->phase);
}

static void open_tenants(struct batch *batch) {
    rows_of(batch)->open(batch);
}

static bool prepare(struct batch *batch) {
    return !rows_of(batch)->prepare || rows_of(batch)->prepare(batch);
}

// The rows of all tenants can be estimated only where they are one table's.
static bool count(struct batch *batch, int64_t *total) {
    const struct plan *plan = batch->plan;
    bool has_own_count = batch->phase == PHASE_WALK && plan_section(plan, SECTION_COUNT);
    *total = -1;
    if (!has_own_count && !plan->tenants.field)
        return true;
    return rows_of(batch)->count(batch, total);
}

static bool begin(const struct batch *batch, struct scan *scan) {
    (void)batch;
    scan->begun = true;
    return true;
}

// @verify goes through the tenants that the walk has met.
static struct sql *list_walked(const struct batch *batch) {
    return pg_own(batch->scope, batch->pg,
                  "SELECT lane AS position, tenant, tenant_row FROM {schema}.lanes"
                  " WHERE tenant IS NOT NULL AND run_id = $1",
                  batch->plan->run);
}

static struct sql *list_tenants(const struct batch *batch) {
    struct scope *scope = batch->scope;
    const struct plan *plan = batch->plan;
    if (batch->phase == PHASE_VERIFY)
        return list_walked(batch);
    struct columns columns = plan->tenants.columns;
    struct strings texts = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(scope, &texts, scope_format(scope, "%s::text", sql_name(scope, columns.items[i].name)));
    struct bindings bindings = {.plan = plan, .pg = batch->pg};
    const struct sql *tenants =
        pg_select_exact(scope, render_statement(scope, &bindings, plan_section(plan, SECTION_TENANTS)));
    struct sql *sql =
        sql_new(scope, "SELECT row_number() OVER () AS position, %s::text AS tenant, jsonb_object(",
                sql_name(scope, columns.items[0].name));
    sql->values = tenants->values;
    sql_bind(sql, sql_array(scope, columns_names(scope, columns)), "text[]");
    sql_add(sql, ", ARRAY[%s]) AS tenant_row FROM (%s) backfill_tenant", strings_join(scope, texts, ", "),
            text_string(&tenants->text));
    return sql;
}

const struct source tenants_source = {.open = open_tenants,
                                      .prepare = prepare,
                                      .count = count,
                                      .begin = begin,
                                      .extend = begin,
                                      .list_tenants = list_tenants};
