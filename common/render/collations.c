#include "render/collations.h"

#include "util/json.h"

static const char *collation_of(const struct plan *plan, const struct token *token, bool per_row) {
    if (token->kind != TOKEN_VALUE)
        return NULL;
    const struct column *column = columns_find(plan->query.inputs, token->name);
    if (column && per_row)
        return json_get_text(plan->query.collations, column->name);
    column = columns_find(plan->tenants.columns, token->name);
    if (column)
        return json_get_text(plan->tenants.collations, column->name);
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
