#include "render/render.h"

#include "plan/run_table.h"
#include "render/collations.h"
#include "sql/query.h"
#include "util/json.h"

static void add_tenant_value(struct sql *sql, const struct bindings *bindings, const struct column *column) {
    if (bindings->tenant)
        sql_bind(sql, json_get_text(bindings->tenant, column->name), column->type);
    else
        range_add_value(sql, NULL, column->type);
}

void render_membership(struct sql *sql, const struct bindings *bindings, const char *alias) {
    const struct plan *plan = bindings->plan;
    struct scope *scope = sql->text.scope;
    if (!plan->job.snapshot || !plan->run) {
        range_add(sql, (struct keyset){alias, plan->key, plan->key_nullable}, bindings->range);
        return;
    }
    sql_add(sql, "((%s) IN (SELECT %s FROM %s backfill_snapshot WHERE ",
            columns_list(scope, plan->walk.identity, alias),
            columns_list(scope, plan->walk.identity, "backfill_snapshot"),
            run_table_of_step(scope, bindings->pg, "snapshot", plan));
    range_add(sql, (struct keyset){"backfill_snapshot", plan->key, plan->key_nullable}, bindings->range);
    sql_add(sql, "))");
}

void render_tenancy(struct sql *sql, const struct bindings *bindings, const char *alias) {
    const struct plan *plan = bindings->plan;
    if (!plan->tenants.field)
        return;
    sql_add(sql, " AND %s.%s = ", alias, sql_name(sql->text.scope, plan->tenants.field));
    add_tenant_value(sql, bindings, &plan->tenants.columns.items[0]);
}

// One column of the batch's rows, as an array of `type`.
static void add_array(struct sql *sql, const struct bindings *bindings, const struct column *column,
                      const char *type) {
    struct scope *scope = sql->text.scope;
    size_t index = (size_t)(column - bindings->plan->query.inputs.items);
    const char *array = bindings->rows ? sql_array(scope, rows_column(scope, bindings->rows, index)) : NULL;
    range_add_value(sql, array, scope_format(scope, "%s[]", type));
}

// Values travel as texts and are cast one by one, because an array of arrays would lose its shape.
static void add_rows(struct sql *sql, const struct bindings *bindings, bool named) {
    struct scope *scope = sql->text.scope;
    struct columns inputs = bindings->plan->query.inputs;
    sql_add(sql, "(SELECT ");
    for (size_t i = 0; i < inputs.count; i++) {
        const char *name = sql_name(scope, inputs.items[i].name);
        const char *collation = json_get_text(bindings->plan->query.collations, inputs.items[i].name);
        sql_add(sql, "%s%s::%s", i ? ", " : "", name, inputs.items[i].type);
        if (collation)
            sql_add(sql, " COLLATE %s", collation);
        sql_add(sql, " AS %s", name);
    }
    for (size_t i = 0; i < inputs.count; i++) {
        sql_add(sql, i ? ", " : " FROM unnest(");
        add_array(sql, bindings, &inputs.items[i], "text");
    }
    sql_add(sql, ") backfill_rows(%s))%s", columns_list(scope, inputs, NULL), named ? "" : " AS rows");
}

static bool is_per_row(const struct bindings *bindings) {
    return bindings->has_rows && bindings->plan->job.sections[SECTION_EACH].count;
}

// A row's column hides a tenant's, which hides an argument.
void render_value(struct sql *sql, const struct bindings *bindings, const char *name) {
    const struct plan *plan = bindings->plan;
    const struct column *column = is_per_row(bindings) ? columns_find(plan->query.inputs, name) : NULL;
    if (column && bindings->rows)
        sql_bind(sql, bindings->rows->items[bindings->row][column - plan->query.inputs.items], column->type);
    else if (column)
        range_add_value(sql, NULL, column->type);
    else if ((column = columns_find(plan->tenants.columns, name)))
        add_tenant_value(sql, bindings, column);
    else if ((column = columns_find(plan->arguments, name)))
        sql_bind_argument(sql, column->name, json_get_text(plan->values, column->name), column->type);
    else if (text_equal(name, PLAN_NOW))
        sql_bind_argument(sql, PLAN_NOW, plan->now ? plan->now : "now", "timestamptz");
}

static void add_locked(struct sql *sql, const struct rows *locked, struct columns key, const char *alias) {
    struct scope *scope = sql->text.scope;
    struct strings casts = {0};
    for (size_t i = 0; i < key.count; i++)
        strings_add(scope, &casts,
                    scope_format(scope, "%s::%s", sql_name(scope, key.items[i].name), key.items[i].type));
    sql_add(sql, " AND (%s) IN (SELECT %s FROM unnest(", columns_list(scope, key, alias),
            strings_join(scope, casts, ", "));
    for (size_t i = 0; i < key.count; i++) {
        if (i)
            sql_add(sql, ", ");
        sql_bind(sql, sql_array(scope, rows_column(scope, locked, i)), "text[]");
    }
    sql_add(sql, ") backfill_locked(%s))", columns_list(scope, key, NULL));
}

// `*batches` counts the uses of :batch before this token.
static void add_placeholder(struct sql *sql, const struct bindings *bindings,
                            const struct statement *statement, size_t index, size_t *batches) {
    const struct plan *plan = bindings->plan;
    const char *name = statement->tokens[index].name;
    if (text_equal(name, "batch")) {
        const char *alias = *batches < bindings->aliases.count ? bindings->aliases.items[*batches] : "";
        ++*batches;
        // A :batch of @verify that has no name is left out, as it could hide a wrong row.
        if (!*alias) {
            sql_add(sql, "(true)");
            return;
        }
        sql_add(sql, "(");
        render_membership(sql, bindings, alias);
        render_tenancy(sql, bindings, alias);
        if (bindings->locked)
            add_locked(sql, bindings->locked, plan_row_key(plan), alias);
        sql_add(sql, ")");
    } else if (text_equal(name, "keys")) {
        add_array(sql, bindings, columns_find(plan->query.inputs, plan->key.items[0].name),
                  plan->key.items[0].type);
    } else if (text_equal(name, "rows")) {
        add_rows(sql, bindings, query_alias_after(sql->text.scope, statement, index) != NULL);
    } else {
        struct wrapping wrapping =
            collations_wrap(sql->text.scope, plan, statement, index, is_per_row(bindings));
        sql_add(sql, " %s", wrapping.before);
        render_value(sql, bindings, name);
        sql_add(sql, "%s", wrapping.after);
    }
}

void render_span(struct sql *sql, const struct bindings *bindings, const struct statement *statement,
                 struct span span) {
    size_t batches = 0;
    for (size_t i = 0; i < span.first; i++)
        batches += token_is_batch(&statement->tokens[i]);
    for (size_t i = span.first; i < span.end; i++) {
        const struct token *token = &statement->tokens[i];
        size_t gap = i == 0 ? token->start : token[-1].start + token[-1].length;
        text_add_bytes(&sql->text, statement->text + gap, token->start - gap);
        if (token->kind == TOKEN_VALUE)
            add_placeholder(sql, bindings, statement, i, &batches);
        else
            text_add_bytes(&sql->text, statement->text + token->start, token->length);
    }
}

void render_into(struct sql *sql, const struct bindings *bindings, const struct statement *statement) {
    render_span(sql, bindings, statement, (struct span){0, statement->count});
}

struct sql *render_statement(struct scope *scope, const struct bindings *bindings,
                             const struct statement *statement) {
    struct sql *sql = sql_new(scope, "%s", "");
    render_into(sql, bindings, statement);
    return sql;
}
