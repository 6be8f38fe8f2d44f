#include "plan/judge/probe.h"

#include "pg/notice.h"
#include "plan/explain.h"
#include "plan/judge/builder.h"
#include "plan/judge/ties.h"
#include "plan/mention.h"

struct probe {
    struct sql *sql;
    struct parameter *parameters;
    size_t parameter_count, mark_count;
};

// Says what the parameter that was bound last stands for.
static void describe(struct probe *probe, struct parameter parameter) {
    while (probe->parameter_count < probe->sql->values.count)
        *SCOPE_PUSH(probe->sql->text.scope, probe->parameters, probe->parameter_count) = parameter;
}

static void add_mark(struct probe *probe) {
    sql_bind(probe->sql, NULL, "boolean");
    describe(probe, (struct parameter){.is_mark = true, .mark = probe->mark_count++});
}

// What a program prints may be anything.
static struct parameter field_named(const struct plan *plan, const char *name) {
    const struct column *column = columns_find(plan->inputs, name);
    if (!column || plan->job.command)
        return (struct parameter){0};
    return (struct parameter){.field = column->name};
}

// :keys and :rows become queries that a mark filters, and so are judged as :batch is.
static void add_placeholder(struct probe *probe, const struct plan *plan, const struct statement *statement,
                            size_t index) {
    struct sql *sql = probe->sql;
    struct scope *scope = sql->text.scope;
    const char *name = statement->tokens[index].name;
    if (text_equal(name, "batch")) {
        add_mark(probe);
        return;
    }
    if (text_equal(name, "keys")) {
        sql_add(sql, "(ARRAY(SELECT NULL::%s WHERE ", plan->key.items[0].type);
        add_mark(probe);
        sql_add(sql, ")::%s[])", plan->key.items[0].type);
        return;
    }
    sql_add(sql, "(SELECT");
    for (size_t i = 0; i < plan->inputs.count; i++) {
        const struct column *input = &plan->inputs.items[i];
        sql_add(sql, i ? ", " : " ");
        sql_bind(sql, NULL, input->type);
        describe(probe, field_named(plan, input->name));
        sql_add(sql, " AS %s", sql_name(scope, input->name));
    }
    sql_add(sql, " WHERE ");
    add_mark(probe);
    sql_add(sql, ")%s", mention_alias(scope, statement, index) ? "" : " AS rows");
}

static struct probe render_probe(struct scope *scope, const struct pg *pg, const struct plan *plan,
                                 const struct statement *statement) {
    struct probe probe = {.sql = sql_new(scope, "%s", "")};
    // A parameter is known in the tree only while it stands bare.
    struct plan uncollated = *plan;
    uncollated.collations = uncollated.tenant_collations = NULL;
    struct bindings bindings = explain_bindings(scope, pg, &uncollated, statement);
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        size_t gap = i == 0 ? token->start : token[-1].start + token[-1].length;
        text_add_bytes(&probe.sql->text, statement->text + gap, token->start - gap);
        struct statement alone = {statement->text, statement->line, &statement->tokens[i], 1};
        if (token_is_reserved(token))
            add_placeholder(&probe, plan, statement, i);
        else
            render_into(probe.sql, &bindings, &alone);
        if (token->kind == TOKEN_VALUE)
            describe(&probe, field_named(plan, token->name));
    }
    return probe;
}

struct sql *probe_sql(struct scope *scope, const struct pg *pg, const struct plan *plan,
                      const struct statement *statement) {
    return render_probe(scope, pg, plan, statement).sql;
}

bool probe_model(struct lookup *lookup, const struct plan *plan, const struct statement *statement,
                 struct model *out) {
    struct scope *scope = lookup->scope;
    struct probe probe = render_probe(scope, lookup->pg, plan, statement);
    const char *text;
    if (!pg_parse_tree(scope, lookup->pg, probe.sql, &text))
        return explain_blame(scope, plan, statement);
    const struct node *tree = text ? tree_read(scope, text) : NULL;
    *out = (struct model){.statement = statement, .opaque = true};
    if (!node_get(tree, "jointree"))
        return true;
    struct builder builder = {scope, lookup, out, probe.parameters, probe.parameter_count, false};
    out->top = build_query(&builder, NULL, NULL, tree);
    if (builder.failed)
        return false;
    ties_make(out);
    return lookup_any_mutable(lookup, out->functions, &out->opaque);
}
