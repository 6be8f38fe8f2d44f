#include "planner/collations.h"

#include "planner/explain.h"
#include "util/json.h"

// LIMIT 0 keeps the query from running.
static bool read_collation(struct scope *scope, struct pg *pg, const struct plan *plan,
                           const struct statement *query, const char *column, json_t **collations) {
    struct bindings bindings = explain_bindings(scope, pg, plan, query);
    struct sql *sql =
        sql_new(scope, "SELECT pg_collation_for((SELECT backfill_query.%s FROM (", sql_name(scope, column));
    render_into(sql, &bindings, query);
    sql_add(sql, ") backfill_query LIMIT 0))");
    const struct rows *rows = pg_run(scope, pg, sql);
    if (!rows)
        return explain_blame(scope, plan, query);
    if (!rows_first(rows) || text_equal(rows_first(rows), "\"default\""))
        return true;
    if (!*collations)
        *collations = scope_json(scope, json_object());
    json_object_set_new(*collations, column, json_from_text(rows_first(rows)));
    return true;
}

static bool read_section(struct scope *scope, struct pg *pg, const struct plan *plan, enum section section,
                         struct columns columns, json_t **collations) {
    if (!columns.count)
        return true;
    struct strings types = {0};
    for (size_t i = 0; i < columns.count; i++)
        strings_add(scope, &types, columns.items[i].type);
    const struct rows *collatable = pg_query(
        scope, pg,
        "SELECT name FROM unnest($1::text[], $2::regtype[]) c(name, type) JOIN pg_type ON oid = type WHERE typcollation <> 0",
        sql_array(scope, columns_names(scope, columns)), sql_array(scope, types));
    for (size_t i = 0; collatable && i < collatable->count; i++)
        if (!read_collation(scope, pg, plan, plan_section(plan, section), collatable->items[i][0],
                            collations))
            return false;
    return collatable != NULL;
}

bool collations_resolve(struct scope *scope, struct pg *pg, struct plan *plan) {
    return read_section(scope, pg, plan, SECTION_TENANTS, plan->tenants.columns, &plan->tenants.collations) &&
           read_section(scope, pg, plan, SECTION_QUERY, plan->query.columns, &plan->query.collations);
}
