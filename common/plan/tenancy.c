#include "plan/tenancy.h"

#include "sql/shape.h"

#include <strings.h>

static bool uses_identity(const struct plan *plan, const struct statement *statement) {
    for (size_t i = 0; statement && i < statement->count; i++)
        if (statement->tokens[i].kind == TOKEN_VALUE &&
            columns_find(plan->tenant_columns, statement->tokens[i].name) == plan->tenant_columns.items)
            return true;
    return false;
}

static bool refuse(struct scope *scope, const struct plan *plan, const struct statement *statement) {
    const char *name = plan->tenant_columns.items[0].name;
    return plan_refuse(
        scope, plan, statement->line,
        "this does not use :%s, the first column of @tenants, so every tenant would change the "
        "same rows; add a condition such as \"account_id = :%s\"",
        name, name);
}

// The column of the walked table that `side` is, bare or after `alias`; else NULL.
static const char *column_in(struct scope *scope, const struct statement *statement, struct span side,
                             const char *alias, const struct relation *relation) {
    bool qualified = side.end == side.first + 3 && statement_has(statement, side.first + 1, ".") &&
                     strcasecmp(statement_slice(scope, statement, side.first, side.first + 1), alias) == 0;
    if (!qualified && side.end != side.first + 1)
        return NULL;
    const struct token *token = &statement->tokens[side.end - 1];
    if (token->kind != TOKEN_WORD && token->kind != TOKEN_QUOTED_NAME)
        return NULL;
    const struct column *column = columns_find(relation->columns, token->name);
    if (!column || !text_equal(column->name, token->name))
        return NULL;
    return column->name;
}

static bool is_identity(const struct plan *plan, const struct statement *statement, struct span side) {
    const struct token *token = &statement->tokens[side.first];
    return side.end == side.first + 1 && token->kind == TOKEN_VALUE &&
           columns_find(plan->tenant_columns, token->name) == plan->tenant_columns.items;
}

// Looks for "COLUMN = :identity" among the conditions that stand beside :batch. Outside the sub-query that
// holds it, the same name may be another table's.
static const char *find_field(struct scope *scope, const struct plan *plan, const struct relation *relation,
                              const struct statement *statement, const char *alias) {
    struct shape shape = shape_of(scope, statement);
    struct span whole = {shape.main, statement->count};
    struct span where = {shape_find(statement, whole, "where") + 1,
                         shape_find(statement, whole, "returning")};
    const struct token *batch = statement_find(statement, "batch");
    if (where.first >= where.end || batch < &statement->tokens[where.first] ||
        batch->depth != statement->tokens[where.first - 1].depth)
        return NULL;
    struct span *parts;
    size_t count = shape_conjuncts(scope, statement, where, &parts);
    const char *field = NULL;
    for (size_t i = 0; i < count && !field; i++) {
        size_t equals = shape_find(statement, parts[i], "=");
        struct span left = {parts[i].first, equals};
        struct span right = {equals + 1, parts[i].end};
        if (right.first < right.end && is_identity(plan, statement, right))
            field = column_in(scope, statement, left, alias, relation);
        else if (right.first < right.end && is_identity(plan, statement, left))
            field = column_in(scope, statement, right, alias, relation);
    }
    return field;
}

static bool resolve_table(struct scope *scope, struct plan *plan, const struct relation *relation,
                          struct strings *warnings) {
    const struct statements *statements = plan_statements(plan);
    const char *common = NULL;
    for (size_t i = 0, seen = 0; i < statements->count; i++) {
        const struct statement *statement = &statements->items[i];
        if (!statement_uses(statement, "batch"))
            continue;
        if (!uses_identity(plan, statement))
            return refuse(scope, plan, statement);
        struct strings aliases = plan->actions[i].aliases;
        const char *field = NULL;
        if (aliases.count == 1)
            field = find_field(scope, plan, relation, statement, aliases.items[0]);
        if (seen++ > 0 && !text_equal(field, common))
            field = NULL;
        common = field;
    }
    plan->tenant_field = common;
    if (!common)
        strings_add(scope, warnings,
                    scope_format(scope,
                                 "every tenant will walk all of %s; to walk only its own rows, put a plain "
                                 "\"COLUMN = :%s\" beside :batch, or use a @query",
                                 plan->table, plan->tenant_columns.items[0].name));
    else if (strings_contain(plan->assigned, common))
        strings_add(
            scope, warnings,
            scope_format(
                scope,
                "the update changes \"%s\", so a row that it moves to another of the @tenants could be "
                "changed again there; if any does, use a @query with @snapshot instead",
                common));
    return true;
}

bool tenancy_resolve(struct scope *scope, struct plan *plan, const struct relation *relation,
                     struct strings *warnings) {
    if (!plan->tenant_columns.count)
        return true;
    if (plan->table)
        return resolve_table(scope, plan, relation, warnings);
    const struct statement *query = plan_section(plan, SECTION_QUERY);
    bool used = uses_identity(plan, query);
    for (size_t i = 0; i < plan_statements(plan)->count; i++)
        used = used || uses_identity(plan, &plan_statements(plan)->items[i]);
    return used || refuse(scope, plan, query);
}
