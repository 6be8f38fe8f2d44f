#include "analyze/analysis.h"

#include "analyze/binding.h"
#include "analyze/build/builder.h"
#include "analyze/effects.h"
#include "analyze/equivalence.h"
#include "analyze/pins.h"
#include "sql/mask.h"
#include "sql/query.h"

// The statement for the server to analyse. Each :batch is a parameter of its own, called a mark.
struct rendering {
    struct sql *sql;
    const struct placeholders *placeholders;
    struct parameter *parameters;
    size_t parameter_count, mark_count;
    size_t *offsets;
};

// Says what the parameter that was bound last stands for.
static void describe(struct rendering *rendering, struct parameter parameter) {
    while (rendering->parameter_count < rendering->sql->values.count)
        *SCOPE_PUSH(rendering->sql->text.scope, rendering->parameters, rendering->parameter_count) =
            parameter;
}

static void add_mark(struct rendering *rendering) {
    sql_bind(rendering->sql, NULL, "boolean");
    describe(rendering, (struct parameter){.is_mark = true, .mark = rendering->mark_count++});
}

static void add_field(struct rendering *rendering, const struct column *column) {
    sql_bind(rendering->sql, NULL, column->type);
    describe(rendering,
             (struct parameter){.field = rendering->placeholders->row_is_printed ? NULL : column->name});
}

// :keys and :rows become queries that a mark filters, and so are judged as :batch is.
static void add_keys(struct rendering *rendering) {
    const char *type = rendering->placeholders->key_type;
    sql_add(rendering->sql, "(ARRAY(SELECT NULL::%s WHERE ", type);
    add_mark(rendering);
    sql_add(rendering->sql, ")::%s[])", type);
}

static void add_rows(struct rendering *rendering, bool has_alias) {
    struct sql *sql = rendering->sql;
    struct columns row = rendering->placeholders->row;
    sql_add(sql, "(SELECT");
    for (size_t i = 0; i < row.count; i++) {
        sql_add(sql, i ? ", " : " ");
        add_field(rendering, &row.items[i]);
        sql_add(sql, " AS %s", sql_name(sql->text.scope, row.items[i].name));
    }
    sql_add(sql, " WHERE ");
    add_mark(rendering);
    sql_add(sql, ")%s", has_alias ? "" : " AS rows");
}

static void add_placeholder(struct rendering *rendering, const struct statement *statement, size_t index) {
    const struct placeholders *placeholders = rendering->placeholders;
    const char *name = statement->tokens[index].name;
    const struct column *field = placeholders->per_row ? columns_find(placeholders->row, name) : NULL;
    const struct column *value = columns_find(placeholders->values, name);
    sql_add(rendering->sql, " ");
    if (statement->tokens[index].kind == TOKEN_IDENTIFIER)
        text_add(&rendering->sql->text, json_get_text(placeholders->tables, name));
    else if (text_equal(name, "batch"))
        add_mark(rendering);
    else if (text_equal(name, "keys"))
        add_keys(rendering);
    else if (text_equal(name, "rows"))
        add_rows(rendering, query_alias_after(rendering->sql->text.scope, statement, index) != NULL);
    else if (field)
        add_field(rendering, field);
    else if (value)
        sql_bind_argument(rendering->sql, value->name, NULL, value->type);
    describe(rendering, (struct parameter){.placeholder = value ? value->name : NULL});
}

// The server gives locations as bytes of its own encoding.
static size_t length_on_server(struct catalog *catalog, const char *bytes, size_t length) {
    for (size_t i = 0; i < length; i++)
        if ((unsigned char)bytes[i] >= 0x80)
            return (size_t)json_get_integer(
                catalog_ask(catalog, "length", "SELECT json_build_object('bytes', octet_length($1::text))",
                            scope_copy_bytes(catalog->scope, bytes, length)),
                "bytes");
    return length;
}

static struct rendering render(struct catalog *catalog, const struct statement *statement,
                               const struct placeholders *placeholders) {
    struct scope *scope = catalog->scope;
    struct statement masked = statement_masked(scope, statement);
    struct rendering rendering = {sql_new(scope, "%s", ""), placeholders,
                                  .offsets = scope_alloc(scope, (masked.count + 1) * sizeof(size_t))};
    struct text *text = &rendering.sql->text;
    for (size_t i = 0; i < masked.count; i++) {
        const struct token *token = &masked.tokens[i];
        size_t start = text->length;
        if (token->kind == TOKEN_VALUE || token->kind == TOKEN_IDENTIFIER)
            add_placeholder(&rendering, &masked, i);
        else
            text_add_bytes(text, masked.text + token->start, token->length);
        if (i + 1 < masked.count)
            statement_add_gap(text, &masked, i + 1);
        rendering.offsets[i + 1] =
            rendering.offsets[i] + length_on_server(catalog, text_string(text) + start, text->length - start);
    }
    return rendering;
}

struct sql *analysis_sql(struct catalog *catalog, const struct statement *statement,
                         const struct placeholders *placeholders) {
    return render(catalog, statement, placeholders).sql;
}

static void read_tree(struct catalog *catalog, struct analysis *analysis, struct rendering rendering) {
    const char *text = catalog_query_tree(catalog, rendering.sql);
    const struct node *tree = text ? tree_read(catalog->scope, text) : NULL;
    struct builder builder = {catalog->scope,
                              catalog,
                              analysis,
                              rendering.parameters,
                              rendering.parameter_count,
                              .offsets = rendering.offsets};
    analysis->unreadable = !node_get(tree, "jointree");
    if (!analysis->unreadable)
        analysis->top = build_query(&builder, NULL, NULL, tree);
}

const struct analysis *analysis_read(struct catalog *catalog, const struct statement *statement,
                                     const struct placeholders *placeholders, const struct walked *walked) {
    struct analysis *analysis = scope_alloc(catalog->scope, sizeof *analysis);
    analysis->statement = statement;
    if (shape_of(catalog->scope, statement).verb != VERB_OTHER)
        read_tree(catalog, analysis, render(catalog, statement, placeholders));
    else if (!statement_has(statement, 0, "set"))
        effects_add_command(catalog, analysis);
    equivalence_build(analysis);
    if (walked && walked->table) {
        binding_resolve(catalog->scope, analysis, walked);
        pins_make(catalog->scope, analysis);
    }
    effects_find(catalog, analysis, walked ? walked->table : NULL);
    return analysis;
}

const struct analysis *analysis_of_effects(struct catalog *catalog, struct effects writes) {
    struct analysis *analysis = scope_alloc(catalog->scope, sizeof *analysis);
    effects_follow(catalog, analysis, writes);
    return analysis;
}

void effects_add(struct scope *scope, struct effects *effects, struct effects more) {
    for (size_t i = 0; i < more.count; i++)
        *SCOPE_PUSH(scope, effects->items, effects->count) = more.items[i];
}

bool effect_is_on(const struct effect *effect, const struct table *table) {
    return !effect->table || text_equal(effect->table->oid, table->root);
}

bool effects_touch(struct effects effects, const struct table *table) {
    for (size_t i = 0; i < effects.count; i++)
        if (effect_is_on(&effects.items[i], table))
            return true;
    return false;
}

bool effects_include(struct effects effects, enum verb verb) {
    for (size_t i = 0; i < effects.count; i++)
        if (effects.items[i].verb == verb && !effects.items[i].cause)
            return true;
    return false;
}

bool analysis_is_opaque(const struct analysis *analysis) {
    for (size_t i = 0; i < analysis->call_count; i++) {
        const struct call *call = analysis->calls[i];
        if (!call->function->built_in && call->function->volatility != VOLATILITY_IMMUTABLE &&
            !call->by_default)
            return true;
    }
    // Only a trigger or a rule can write a view that has no one table behind it.
    for (size_t i = 0; i < analysis->change_count; i++) {
        const struct table *written = relation_base(analysis->changes[i].query->target)->table;
        if (!written || written->kind == 'v')
            return true;
    }
    return analysis->unreadable;
}

const struct query *analysis_write(const struct analysis *analysis, const char *name) {
    for (size_t i = 0; name && i < analysis->query_count; i++)
        if (analysis->queries[i]->target && text_equal(analysis->queries[i]->name, name))
            return analysis->queries[i];
    return analysis->top;
}

static bool lies_in(size_t token, struct span span) {
    return token >= span.first && token < span.end;
}

void analysis_add_columns(struct scope *scope, const struct analysis *analysis,
                          const struct relation *relation, struct span span, struct strings *columns) {
    for (size_t i = 0; i < analysis->use_count; i++) {
        const struct attribute *used = analysis->uses[i].column;
        if (used->relation != relation || !lies_in(analysis->uses[i].token, span) || used->is_system)
            continue;
        for (size_t j = 0; j < relation->width; j++) {
            const struct attribute *column = &relation->attributes[j];
            if ((used == column || !used->number) && *column->name) // a dropped column has no name
                strings_include(scope, columns, column->name);
        }
    }
}

bool analysis_uses_ctid(const struct analysis *analysis, struct span span) {
    for (size_t i = 0; i < analysis->use_count; i++)
        if (analysis->uses[i].column->moves && lies_in(analysis->uses[i].token, span))
            return true;
    return false;
}

bool analysis_calls_volatile(const struct analysis *analysis, struct span span) {
    for (size_t i = 0; i < analysis->call_count; i++)
        if (analysis->calls[i]->function->volatility == VOLATILITY_VOLATILE &&
            lies_in(analysis->calls[i]->token, span))
            return true;
    return false;
}
