#include "plan/judge/judge.h"

#include "plan/judge/probe.h"
#include "plan/judge/ties.h"
#include "plan/judge/verdict.h"

// A query tree takes about a hundred bytes for each token, here and in the server's log.
enum {
    MOST_TOKENS_ANALYSED = 50000
};

static void add_table(struct scope *scope, struct strings *tables, const struct relation *relation) {
    if (relation)
        strings_include(scope, tables, relation->root_name);
}

static void note_tables(const struct judge *judge, const struct model *model) {
    struct plan *plan = judge->plan;
    plan->opaque |= model->opaque;
    for (size_t i = 0; i < model->source_count; i++) {
        const struct source *source = model->sources[i];
        if (source != source->owner->target || source->query)
            add_table(judge->scope, &plan->reads, source->relation);
    }
    for (size_t i = 0; i < model->change_count; i++) {
        const struct relation *written = source_base(model->changes[i].query->target)->relation;
        add_table(judge->scope, &plan->writes, written);
        // Only a trigger or a rule can write such a view.
        plan->opaque |= !written || written->is_view;
    }
}

static bool read_model(struct judge *judge, const struct statement *statement, struct model *model) {
    *model = (struct model){.statement = statement, .opaque = !statement_has(statement, 0, "set")};
    bool analysable = shape_of(judge->scope, statement).verb != VERB_OTHER;
    if (analysable && statement->count <= judge->tokens_left) {
        judge->tokens_left -= statement->count;
        if (!probe_model(&judge->lookup, judge->plan, statement, model))
            return false;
    }
    if (analysable && !model->top && judge->unseen_count++ == 0)
        judge_warn(
            judge, model,
            "what batches would change in this statement's result could not be checked, as the job is too long or the server gave no parse tree; try it with --dry-run, and add a @verify");
    note_tables(judge, model);
    return true;
}

// A view's key may be computed from columns that the job sets.
static bool read_walked(struct judge *judge) {
    struct scope *scope = judge->scope;
    struct plan *plan = judge->plan;
    if (!plan->table)
        return read_model(judge, plan_section(plan, SECTION_QUERY), &judge->rows);
    if (!relation_read(scope, judge->lookup.pg, plan->table, &judge->walked))
        return false;
    add_table(scope, &plan->reads, &judge->walked);
    if (!judge->walked.is_view)
        return true;
    struct statements select;
    const char *text =
        scope_format(scope, "SELECT %s FROM %s", columns_list(scope, plan->key, NULL), plan->table);
    return statements_read(scope, plan->job.file, plan->job.table_line, text, &select) &&
           read_model(judge, select.items, &judge->rows);
}

struct judge *judge_read(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings) {
    const struct statements *statements = plan_statements(plan);
    struct judge *judge = scope_alloc(scope, sizeof *judge);
    *judge = (struct judge){.scope = scope,
                            .plan = plan,
                            .warnings = warnings,
                            .lookup = {.scope = scope, .pg = pg},
                            .tokens_left = MOST_TOKENS_ANALYSED,
                            .models = scope_alloc(scope, statements->count * sizeof *judge->models),
                            .count = statements->count};
    plan->actions = scope_alloc(scope, statements->count * sizeof *plan->actions);
    const struct statement *tenants = plan_section(plan, SECTION_TENANTS);
    if (!lookup_start(&judge->lookup) || !read_walked(judge) ||
        (tenants && !read_model(judge, tenants, &(struct model){0})))
        return NULL;
    for (size_t i = 0; i < judge->count; i++) {
        struct model *model = &judge->models[i];
        if (!read_model(judge, &statements->items[i], model) ||
            (plan->table && !binding_resolve(judge, model, &plan->actions[i].aliases)))
            return NULL;
    }
    return judge;
}

bool judge_statements(const struct judge *judge) {
    if (judge->plan->generated)
        return true;
    for (size_t i = 0; i < judge->count; i++)
        if (!confinement_check(judge, &judge->models[i]))
            return false;
    if (!walk_key_check(judge) || !overlap_check(judge))
        return false;
    for (size_t i = 0; judge->plan->table && i < judge->count; i++)
        repetition_check(judge, &judge->models[i]);
    return true;
}

bool judge_verify(struct judge *judge) {
    const struct statement *verify = plan_section(judge->plan, SECTION_VERIFY);
    struct model model;
    return !verify || (read_model(judge, verify, &model) &&
                       binding_resolve_verify(judge, &model, &judge->plan->verify_aliases));
}
