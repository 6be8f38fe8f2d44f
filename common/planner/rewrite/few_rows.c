#include "planner/rewrite/few_rows.h"

#include "planner/rewrite/parts.h"

enum {
    LEAST_TABLE_COST = 2000, // about 100,000 narrow rows; a smaller table is walked in no time
    TABLE_COST_TO_ROWS = 10,
};

static double planned_cost(struct compiler *compiler, const char *query) {
    const struct rows *rows =
        compiler_execute(compiler, scope_format(compiler->scope, "EXPLAIN (FORMAT JSON) %s", query));
    return rows ? json_get_number(rows_plan(compiler->scope, rows), "Total Cost") : 0;
}

// The planner expects few NULLs in a column that has just been added.
static bool has_statistics(struct compiler *compiler, const struct table *table, struct strings columns) {
    struct sql *sql = sql_new(
        compiler->scope,
        "SELECT count(DISTINCT attname) FROM pg_stats JOIN pg_namespace n ON nspname = schemaname"
        " JOIN pg_class c ON (relnamespace, relname) = (n.oid, tablename)"
        " WHERE c.oid IN (SELECT %1$s UNION SELECT relid FROM pg_partition_tree(%1$s)) AND attname = ANY (",
        table->oid);
    sql_bind(sql, sql_array(compiler->scope, columns), "name[]");
    sql_add(sql, ")");
    const struct rows *rows = compiler_run(compiler, sql);
    return rows && (size_t)rows_integer(rows, 0, "count") == columns.count;
}

static bool may_walk_part(const struct compiler *compiler, const struct draft *draft) {
    const struct job *job = &compiler->plan->job;
    return draft->write && (draft->write->verb == VERB_UPDATE || draft->write->verb == VERB_DELETE) &&
           draft->shape.write_count == 1 && draft->walked.table && !draft->parts.count &&
           draft->identity.count && !draft->one_lane && !job->key.count && !job->drain && !job->catch_up_ms &&
           !job->snapshot && !job->expect_all &&
           !strings_overlap(draft->identity, draft->own_effects.items[0].columns) &&
           !analysis_calls_volatile(draft->analysis, draft->write->where);
}

// Only conditions on columns with statistics count.
static bool pays(struct compiler *compiler, const struct draft *draft) {
    struct scope *scope = compiler->scope;
    const struct statement *statement = &draft->written;
    struct change_clauses clauses = clauses_of_change(statement, draft->write->body);
    const char *all =
        scope_format(scope, "SELECT FROM %s", span_text(scope, statement, clauses.target.whole));
    double whole = span_is_empty(clauses.where) ? 0 : planned_cost(compiler, all);
    if (whole < LEAST_TABLE_COST)
        return false;
    struct text query = {.scope = scope};
    text_format(&query, "%s %s%s %s WHERE true", draft_with_list(compiler, draft), all,
                span_is_empty(clauses.from) ? "" : ",", span_text(scope, statement, clauses.from));
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, statement, clauses.where, &conjuncts);
    for (size_t i = 0; i < count; i++) {
        struct strings tested = {0};
        analysis_add_columns(scope, draft->analysis, draft->query->target, conjuncts[i], &tested);
        if (has_statistics(compiler, draft->walked.table, tested))
            text_format(&query, " AND (%s)", span_text(scope, statement, conjuncts[i]));
    }
    double cost = planned_cost(compiler, text_string(&query));
    return cost > 0 && cost * TABLE_COST_TO_ROWS <= whole;
}

void few_rows_try(struct compiler *compiler, struct draft *draft) {
    struct scope *scope = compiler->scope;
    if (!may_walk_part(compiler, draft) || !pays(compiler, draft))
        return;
    const char *key = names_list(scope, draft->identity, draft->write->alias);
    const char *with = draft_with_list(compiler, draft);
    const char *rows = draft_rows_taken(scope, draft);
    struct draft narrowed = *draft;
    const char *about =
        scope_format(scope, "which rows of %s it may change, as they are few and quick to find",
                     draft->walked.table->short_name);
    if (!parts_add(compiler, &narrowed,
                   scope_format(scope, "%s SELECT DISTINCT %s %s ORDER BY %s", with, key, rows, key), about)
             .name)
        return;
    struct strings stored = {0};
    for (size_t i = 0; i < draft->identity.count; i++)
        strings_add(scope, &stored, parts_column(scope, i));
    parts_name_rows(&narrowed, draft->identity, stored);
    struct edits edits = {.scope = scope, .statement = &draft->written};
    draft_confine(&edits, draft->write->where,
                  scope_format(scope, "(%s) IN (SELECT %s %s)", key, strings_join(scope, stored, ", "),
                               parts_walk(compiler, &narrowed, "backfill_row")));
    if (draft_settle(compiler, &narrowed, draft_apply(compiler, &edits)))
        *draft = narrowed;
}
