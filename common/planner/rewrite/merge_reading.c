#include "planner/rewrite/merge_reading.h"

#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/insert.h"

const char *merge_text(const struct merge *merge, struct span span) {
    return span_text(merge->compiler->scope, &merge->draft->written, span);
}

static bool inserts_value(const struct merge *merge, const struct merge_action *action, const char *column,
                          struct span value) {
    struct scope *scope = merge->compiler->scope;
    const struct statement *statement = &merge->draft->written;
    struct strings columns = insert_columns(scope, statement, action->columns, merge->target.table);
    struct spans values = span_split(scope, statement, action->values);
    const char *name = query_column_in(statement, value, merge->clauses.source.alias);
    for (size_t i = 0; i < columns.count && i < values.count; i++)
        if (text_equal(columns.items[i], column))
            return text_equal(merge_text(merge, values.items[i]), merge_text(merge, value)) ||
                   (name && text_equal(name, query_column_in(statement, values.items[i],
                                                             merge->clauses.source.alias)));
    return false;
}

static bool is_kept(const struct merge *merge, const char *column, struct span value) {
    struct compiler *compiler = merge->compiler;
    const struct draft *draft = merge->draft;
    const struct table *table = merge->target.table;
    if (!column || !table_column(table, column) ||
        dependencies_may_set(draft, (struct strings){&column, 1}) ||
        analysis_calls_volatile(draft->analysis, value))
        return false;
    for (size_t i = 0; i < merge->clauses.action_count; i++)
        if (merge->clauses.actions[i].inserts &&
            !inserts_value(merge, &merge->clauses.actions[i], column, value))
            return false;
    struct columns typed = compiler_columns(compiler, scope_format(compiler->scope, "%s SELECT (%s) FROM %s",
                                                                   draft_with_list(compiler, draft),
                                                                   merge_text(merge, value), merge->source));
    return typed.count == 1 && insert_keeps_value(typed.items[0].type, table_column(table, column));
}

void merge_find_kept(struct merge *merge) {
    static const char *const looser[] = {"or", "is", "isnull", "notnull", "any", "some", "all", NULL};
    struct scope *scope = merge->compiler->scope;
    const struct statement *statement = &merge->draft->written;
    struct span *conjuncts;
    size_t count = shape_conjuncts(scope, statement, merge->clauses.on, &conjuncts);
    for (size_t i = 0; i < count; i++) {
        size_t equals = span_find(statement, conjuncts[i], "=");
        struct span sides[] = {{conjuncts[i].first, equals}, query_clause(equals, conjuncts[i].end)};
        if (span_find_any(statement, conjuncts[i], looser) < conjuncts[i].end ||
            statement_has(statement, conjuncts[i].first, "not"))
            continue;
        for (size_t side = 0; side < 2 && equals < conjuncts[i].end; side++) {
            const char *column = query_column_in(statement, sides[side], merge->clauses.target.alias);
            if (is_kept(merge, column, sides[1 - side])) {
                strings_add(scope, &merge->kept, column);
                spans_add(scope, &merge->values, sides[1 - side]);
            }
        }
    }
}

bool merge_read(struct compiler *compiler, struct draft *draft, struct merge *merge) {
    struct scope *scope = compiler->scope;
    *merge = (struct merge){compiler, draft,
                            .clauses = clauses_of_merge(scope, &draft->written, draft->write->body)};
    if (span_is_empty(merge->clauses.on))
        return compiler_refuse(compiler,
                               "write the source of this MERGE as one sub-query: USING (SELECT ...) source");
    merge->target = draft_target(compiler, draft, merge->clauses.target);
    merge->source = merge_text(merge, merge->clauses.source.whole);
    size_t alias = merge->clauses.source.alias;
    merge->source_alias = statement_slice(scope, &draft->written, alias, alias + 1);
    if (!*merge->source_alias) {
        merge->source_alias = "backfill_unnamed";
        merge->source = scope_format(scope, "%s %s", merge->source, merge->source_alias);
    }
    merge->described =
        compiler_describe(compiler, scope_format(scope, "%s SELECT * FROM %s",
                                                 draft_with_list(compiler, draft), merge->source));
    return (merge->described || compiler_blame(compiler)) && key_check_target(compiler, merge->target.table);
}
