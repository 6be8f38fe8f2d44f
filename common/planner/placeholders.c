#include "planner/placeholders.h"

#include "planner/collations.h"
#include "sql/query.h"
#include "util/suggest.h"

#include <strings.h>

// In one statement.
enum {
    MOST_BATCHES = 1000, // uses of :batch; the time to plan grows with the square of their number
    MOST_VALUES = 65000, // PostgreSQL binds 65,535, and a few are ours
};

static void add_all(struct scope *scope, struct columns *known, struct columns more) {
    for (size_t i = 0; i < more.count; i++)
        columns_add(scope, known, more.items[i]);
}

static struct columns known_in(struct scope *scope, const struct plan *plan, enum section section) {
    bool whole_run = section == SECTION_TENANTS || section == SECTION_COUNT || section == SECTION_DERIVE;
    struct columns known = {0};
    add_all(scope, &known, plan->arguments);
    if (plan->generated)
        columns_add(scope, &known, (struct column){PLAN_NOW, "timestamptz"});
    if (!whole_run)
        add_all(scope, &known, plan->tenants.columns);
    if (section == SECTION_EACH)
        add_all(scope, &known, plan->query.inputs);
    return known;
}

static bool check_token(struct scope *scope, const struct plan *plan, struct columns known,
                        const struct token *token) {
    if (token->kind == TOKEN_IDENTIFIER)
        return plan_refuse(scope, plan, token->line,
                           ":\"%s\" is not an argument; add \"-- @arg %s identifier\"", token->name,
                           token->name);
    if (token->kind != TOKEN_VALUE || columns_find(known, token->name))
        return true;
    if (text_equal(token->name, "keys") && plan->key.count > 1)
        return plan_refuse(scope, plan, token->line,
                           ":keys needs a key of one column; join to :rows instead");
    if (token_is_reserved(token))
        return true;
    if (columns_find(plan->query.inputs, token->name))
        return plan_refuse(scope, plan, token->line,
                           ":%s is a column of one row, so it works only in @each; in @update, join to :rows",
                           token->name);
    return plan_refuse(scope, plan, token->line,
                       ":%s stands for nothing here; declare it with \"-- @arg %s TYPE\"%s", token->name,
                       token->name, suggest_nearest(scope, token->name, columns_names(scope, known)));
}

static bool check_statement(struct scope *scope, const struct plan *plan, struct columns known,
                            const struct statement *statement) {
    size_t batches = 0;
    size_t values = 0;
    for (size_t i = 0; i < statement->count; i++) {
        batches += token_is_batch(&statement->tokens[i]);
        values += statement->tokens[i].kind == TOKEN_VALUE;
        if (!check_token(scope, plan, known, &statement->tokens[i]))
            return false;
    }
    if (values > MOST_VALUES)
        return plan_refuse(scope, plan, statement->line,
                           "this statement has %zu placeholders, and the limit is 65,000", values);
    return batches <= MOST_BATCHES ||
           plan_refuse(scope, plan, statement->line,
                       "this statement uses :batch %zu times, and the limit is %d; once in a WHERE is enough",
                       batches, MOST_BATCHES);
}

bool placeholders_check(struct scope *scope, const struct plan *plan, enum section section) {
    struct columns known = known_in(scope, plan, section);
    const struct statements *statements = &plan->job.sections[section];
    for (size_t i = 0; i < statements->count; i++)
        if (!check_statement(scope, plan, known, &statements->items[i]))
            return false;
    return true;
}

bool placeholders_use_rows(const struct plan *plan, const struct statement *statement) {
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        if (token->kind == TOKEN_VALUE &&
            (token_is_reserved(token) || columns_find(plan->query.inputs, token->name)))
            return true;
    }
    return false;
}

// A field of a program's output has the type of the query's column of that name, else of the written table's.
static void add_input(struct scope *scope, struct plan *plan, struct columns written, const char *name,
                      const char *fallback_type) {
    const struct column *like = columns_find(plan->query.columns, name);
    const struct column *target = columns_find(written, name);
    struct column input = {name, fallback_type};
    if (like)
        input = *like;
    else if (target && fallback_type)
        input.type = target->type;
    columns_add(scope, &plan->query.inputs, input);
}

// `tags = FIELD` with an array column, or `FIELD::real[]`: a JSON array in the field is to become a SQL
// array. Gives the field's type, or NULL. `field` is its tokens.
static const char *array_type_of(struct columns written, const struct statement *statement,
                                 struct span field) {
    static const char *const borders[] = {",", "from", "where", "returning", NULL};
    size_t after = field.end;
    if (statement_has(statement, after, "::")) {
        after += 1 + (after + 2 < statement->count && statement->tokens[after + 2].kind == TOKEN_WORD);
        return statement_has(statement, after + 1, "[") ? "text[]" : NULL;
    }
    bool alone = after == statement->count || statement_has_any(statement, after, borders);
    if (!alone || field.first < 2 || !statement_has(statement, field.first - 1, "="))
        return NULL;
    const char *name = statement->tokens[field.first - 2].name;
    const struct column *column = name ? columns_find(written, name) : NULL;
    return column && type_is_array(column->type) ? column->type : NULL;
}

static void add_field(struct scope *scope, struct plan *plan, struct columns written,
                      const struct statement *statement, struct span field, const char *fallback_type) {
    const char *name = statement->tokens[field.end - 1].name;
    const char *array_type = array_type_of(written, statement, field);
    if (array_type && !columns_find(plan->query.columns, name))
        columns_add(scope, &plan->query.inputs, (struct column){name, array_type});
    else
        add_input(scope, plan, written, name, fallback_type);
}

static void add_fields_of(struct scope *scope, struct plan *plan, struct columns written,
                          const struct statement *statement, size_t rows_index) {
    const char *alias = query_alias_after(scope, statement, rows_index);
    for (size_t i = 0; i + 2 < statement->count; i++)
        if (statement_has(statement, i + 1, ".") && statement->tokens[i + 2].kind != TOKEN_SYMBOL &&
            strcasecmp(statement_slice(scope, statement, i, i + 1), alias ? alias : "rows") == 0)
            add_field(scope, plan, written, statement, (struct span){i, i + 3}, "text");
}

// What a program must write is whatever the update asks for.
static bool add_command_inputs(const struct planning *planning, struct plan *plan,
                               const struct statement *statement) {
    struct scope *scope = planning->scope;
    struct shape shape = shape_of(scope, statement);
    const struct table *table = &table_none;
    if (shape.write_count)
        table = catalog_require_table(planning->catalog, shape.writes[shape.write_count - 1].table);
    if (!table)
        return plan_blame_line(scope, plan, statement->line);
    struct columns written = table_all_columns(scope, table);
    struct columns outside = known_in(scope, plan, SECTION_UPDATE);
    for (size_t i = 0; i < statement->count; i++) {
        const char *name = statement->tokens[i].name;
        if (statement->tokens[i].kind != TOKEN_VALUE)
            continue;
        if (text_equal(name, "rows"))
            add_fields_of(scope, plan, written, statement, i);
        else if (text_equal(name, "keys"))
            columns_add(scope, &plan->query.inputs, plan->key.items[0]);
        else if (plan->job.sections[SECTION_EACH].count && !columns_find(outside, name))
            add_field(scope, plan, written, statement, (struct span){i, i + 1}, NULL);
    }
    return true;
}

static bool resolve_inputs(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    const struct statements *statements = plan_statements(plan);
    if (!plan->job.command)
        plan->query.inputs = plan->query.columns;
    for (size_t i = 0; plan->job.command && i < statements->count; i++)
        if (!add_command_inputs(planning, plan, &statements->items[i]))
            return false;
    return !plan->job.command || plan->query.inputs.count ||
           plan_refuse(
               scope, plan, statements->items[0].line,
               "the update uses no field that @command writes; name them like :name in @each, or like "
               "rows.name with :rows");
}

bool placeholders_resolve(const struct planning *planning, struct plan *plan) {
    struct scope *scope = planning->scope;
    if (!resolve_inputs(planning, plan) || !collations_resolve(scope, planning->pg, plan))
        return false;
    for (enum section section = 0; section < SECTION_DERIVE; section++)
        if (!placeholders_check(scope, plan, section))
            return false;
    const struct statements *each = &plan->job.sections[SECTION_EACH];
    bool used = !each->count;
    for (size_t i = 0; i < each->count; i++)
        used = used || placeholders_use_rows(plan, &each->items[i]);
    return used ||
           plan_refuse(scope, plan, each->items[0].line,
                       "@each uses no column of the row, so it would do the same for every row; add a "
                       "condition such as \"id = :%s\"",
                       plan->key.items[0].name);
}
