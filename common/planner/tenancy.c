#include "planner/tenancy.h"

#include "analyze/equivalence.h"

static bool uses_identity(const struct plan *plan, const struct statement *statement) {
    for (size_t i = 0; statement && i < statement->count; i++)
        if (statement->tokens[i].kind == TOKEN_VALUE &&
            columns_find(plan->tenants.columns, statement->tokens[i].name) == plan->tenants.columns.items)
            return true;
    return false;
}

static bool refuse(struct scope *scope, const struct plan *plan, const struct statement *statement) {
    const char *name = plan->tenants.columns.items[0].name;
    return plan_refuse(
        scope, plan, statement->line,
        "this does not use :%s, the first column of @tenants, so every tenant would change the "
        "same rows; add a condition such as \"account_id = :%s\"",
        name, name);
}

// The column of `COLUMN = :tenant` in the walked table, where that and :batch are conjuncts of one WHERE; or
// NULL.
static const char *find_field(const struct batched *job, const struct analysis *analysis) {
    const struct mark *mark = analysis->marks[0];
    struct expressions conjuncts = expression_conjuncts(job->planning->scope, mark->relation->owner->where);
    const char *field = NULL;
    bool holds_mark = false;
    for (size_t i = 0; i < conjuncts.count; i++) {
        struct expressions sides = conjuncts.items[i]->parts;
        holds_mark |= conjuncts.items[i]->mark == mark;
        for (size_t side = 0; conjuncts.items[i]->kind == EXPRESSION_EQUAL && side < sides.count; side++) {
            const struct attribute *column = sides.items[side]->column;
            const struct attribute *origin = attribute_origin(column, job->batching.walked.table->root);
            if (!field && origin && column->relation == mark->relation &&
                text_equal(origin->name, column->name) &&
                text_equal(sides.items[1 - side]->placeholder, job->plan->tenants.columns.items[0].name))
                field = column->name;
        }
    }
    return holds_mark ? field : NULL;
}

static bool resolve_table(const struct batched *job) {
    struct scope *scope = job->planning->scope;
    struct plan *plan = job->plan;
    for (size_t i = 0, seen = 0; i < job->batching.count; i++) {
        const struct analysis *analysis = job->batching.statements[i];
        if (!analysis->mark_count)
            continue;
        if (!uses_identity(plan, analysis->statement))
            return refuse(scope, plan, analysis->statement);
        const char *field = analysis->mark_count == 1 ? find_field(job, analysis) : NULL;
        plan->tenants.field = seen++ == 0 || text_equal(field, plan->tenants.field) ? field : NULL;
    }
    if (!plan->tenants.field)
        strings_add(scope, job->planning->warnings,
                    scope_format(scope,
                                 "every tenant will walk all of %s; to walk only its own rows, put a plain "
                                 "\"COLUMN = :%s\" beside :batch, or use a @query",
                                 plan->table, plan->tenants.columns.items[0].name));
    return !strings_contain(plan->walk.assigned, plan->tenants.field) || plan->job.per_batch ||
           plan_refuse(
               scope, plan, plan_statements(plan)->items->line,
               "the update changes \"%s\", so a row that it moves to another of the @tenants could be changed "
               "again there; use a @query with @snapshot, or if no row can be, add the line \"-- @per-batch\"",
               plan->tenants.field);
}

bool tenancy_resolve(const struct batched *job) {
    const struct plan *plan = job->plan;
    if (!plan->tenants.columns.count)
        return true;
    if (plan->table)
        return resolve_table(job);
    const struct statement *query = plan_section(plan, SECTION_QUERY);
    bool used = uses_identity(plan, query);
    for (size_t i = 0; i < plan_statements(plan)->count; i++)
        used = used || uses_identity(plan, &plan_statements(plan)->items[i]);
    return used || refuse(job->planning->scope, plan, query);
}
