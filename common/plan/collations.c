#include "plan/collations.h"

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
    return read_section(scope, pg, plan, SECTION_TENANTS, plan->tenant_columns, &plan->tenant_collations) &&
           read_section(scope, pg, plan, SECTION_QUERY, plan->columns, &plan->collations);
}

static const char *collation_of(const struct plan *plan, const struct token *token, bool per_row) {
    if (token->kind != TOKEN_VALUE)
        return NULL;
    const struct column *column = columns_find(plan->inputs, token->name);
    if (column && per_row)
        return json_get_text(plan->collations, column->name);
    column = columns_find(plan->tenant_columns, token->name);
    if (column)
        return json_get_text(plan->tenant_collations, column->name);
    return NULL;
}

static bool is_name(const struct statement *statement, size_t index) {
    if (index >= statement->count)
        return false;
    enum token_kind kind = statement->tokens[index].kind;
    return kind == TOKEN_WORD || kind == TOKEN_QUOTED_NAME;
}

// "COLUMN = :name" is left to the column's collation, or its index could not be used.
static bool is_equated_with_column(const struct statement *statement, size_t index) {
    static const char *const borders[] = {"and",       "or", "where", "on", "from",
                                          "returning", "(",  ")",     ",",  NULL};
    bool ends = index + 1 == statement->count || statement_has_any(statement, index + 1, borders);
    if (ends && statement_has(statement, index - 1, "=") && is_name(statement, index - 2))
        return true;
    return statement_has_any(statement, index - 1, borders) && statement_has(statement, index + 1, "=") &&
           is_name(statement, index + 2);
}

static bool may_meet_another(const struct plan *plan, const struct statement *statement,
                             const char *collation, bool per_row) {
    for (size_t i = 0; i < statement->count; i++) {
        const char *other = collation_of(plan, &statement->tokens[i], per_row);
        if (statement_has(statement, i, "collate") || (other && !text_equal(other, collation)))
            return true;
    }
    return false;
}

// Two COLLATE clauses that differ are an error, where two columns' collations need not be. A sub-query makes
// the one into the other, but hides the value from the planner, and a CALL takes none.
struct wrapping collations_wrap(struct scope *scope, const struct plan *plan,
                                const struct statement *statement, size_t index, bool per_row) {
    static const struct wrapping none = {"", ""};
    const char *collation = collation_of(plan, &statement->tokens[index], per_row);
    if (!collation || is_equated_with_column(statement, index))
        return none;
    const char *after = scope_format(scope, " COLLATE %s)", collation);
    if (!may_meet_another(plan, statement, collation, per_row))
        return (struct wrapping){"(", after};
    if (statement_has(statement, 0, "call"))
        return none;
    // The outer brackets of ANY (...) must not take it for their own sub-query.
    return (struct wrapping){"COALESCE((SELECT ", scope_format(scope, "%s)", after)};
}
