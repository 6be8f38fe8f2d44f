#include "planner/indexes/lookups.h"

#include "render/render.h"
#include "util/json.h"

#include <string.h>

// A test against constants alone, such as IS NULL, can as well be made on the batch's own rows. A parameter
// and another table's column are written with "$" or ".".
static bool is_mere_filter(const json_t *node) {
    const char *condition = json_get_text(node, "Index Cond");
    return condition && !strpbrk(condition, "$.");
}

static void collect(struct scope *scope, const json_t *node, bool in_sub_query, struct strings *out) {
    const char *role = json_get_text(node, "Parent Relationship");
    const char *index = json_get_text(node, "Index Name");
    in_sub_query |= text_equal(role, "InitPlan") || text_equal(role, "SubPlan");
    if (index && (in_sub_query || !is_mere_filter(node)))
        strings_add(scope, out, index);
    const json_t *children = json_object_get(node, "Plans");
    for (size_t i = 0; i < json_array_size(children); i++)
        collect(scope, json_array_get(children, i), in_sub_query, out);
}

// A statement that cannot be planned, such as a CALL, tells nothing.
static bool explain(struct scope *scope, const struct bindings *bindings, struct pg *pg,
                    const struct statement *statement, struct strings *out) {
    struct sql *sql = sql_new(scope, "EXPLAIN (FORMAT JSON) ");
    struct rows *rows;
    if (!statement || shape_of(scope, statement).verb == VERB_OTHER)
        return true;
    render_into(sql, bindings, statement);
    if (!pg_try(scope, pg, sql, &rows))
        return false;
    scope_clear_error(scope);
    if (rows)
        collect(scope, rows_plan(scope, rows), false, out);
    return true;
}

// The planner is asked what it could look up, not what it prefers at today's sizes.
bool lookups_find(struct scope *scope, struct pg *pg, const struct plan *plan, struct strings *out) {
    struct range range = range_unknown(scope, plan->key);
    struct bindings bindings = {.plan = plan, .pg = pg, .range = &range};
    pg_later(scope, pg, "SAVEPOINT lookups");
    pg_later(scope, pg,
             "SELECT set_config('enable_' || name, 'off', true)"
             " FROM unnest('{seqscan,hashjoin,mergejoin}'::text[]) name");
    if (!explain(scope, &bindings, pg, plan_section(plan, SECTION_READY), out) ||
        !explain(scope, &bindings, pg, plan_section(plan, SECTION_QUERY), out))
        return false;
    const struct statements *statements = plan_statements(plan);
    bindings.has_rows = true;
    for (size_t i = 0; i < statements->count; i++) {
        bindings.aliases = plan->actions[i].aliases;
        if (!explain(scope, &bindings, pg, &statements->items[i], out))
            return false;
    }
    pg_later(scope, pg, "ROLLBACK TO lookups");
    pg_later(scope, pg, "RELEASE lookups");
    return true;
}
