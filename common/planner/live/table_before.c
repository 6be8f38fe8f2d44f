#include "planner/live/table_before.h"

#include "analyze/hazards/overlap.h"
#include "planner/rewrite/dependencies.h"
#include "planner/rewrite/parts.h"

static const struct table *table_of(const struct draft *draft) {
    return draft_base_table(draft);
}

bool table_before_is_possible(const struct draft *first) {
    return first->matches.part && first->identity.count &&
           !dependencies_changed_indirectly(first, table_of(first)) &&
           !strings_overlap(first->identity, first->write->assigned);
}

bool table_before_restores(struct scope *scope, const struct draft *first, const struct read *read) {
    struct strings columns = dependencies_columns_read(scope, read);
    for (size_t i = 0; i < columns.count; i++)
        if (!json_object_get(first->matches.old_values, columns.items[i]))
            return false;
    return table_before_is_possible(first);
}

struct statement table_before_unqualify(struct compiler *compiler, const struct draft *first,
                                        const struct statement *statement) {
    const struct table *table = table_of(first);
    struct edits edits = {.scope = compiler->scope, .statement = statement};
    for (size_t i = 0; i + 2 < statement->count && text_equal(table->short_name, table->alias); i++)
        if (query_has_reference(statement, i) &&
            text_equal(statement->tokens[i + 2].name, table->bare_name) &&
            text_equal(
                catalog_table(compiler->catalog, statement_slice(compiler->scope, statement, i, i + 3))->oid,
                table->oid))
            edits_replace(&edits, (struct span){i, i + 2}, "%s", "");
    return draft_apply(compiler, &edits);
}

const char *table_before_item(struct compiler *compiler, const struct draft *first) {
    struct scope *scope = compiler->scope;
    const struct table *table = table_of(first);
    const struct stored_matches *matches = &first->matches;
    const char *stored_key = names_list(scope, matches->key, "backfill_done");
    const char *done = scope_format(
        scope,
        "(SELECT DISTINCT ON (%1$s) * FROM %2$s backfill_done WHERE NOT EXISTS (SELECT FROM %3$s backfill_later WHERE (%4$s) = (%1$s))) backfill_done",
        stored_key, matches->part, first->put_off,
        parts_columns_of(scope, first->identity.count, "backfill_later"));
    const char *is_done =
        scope_format(scope, "(%s) = (%s)", stored_key, names_list(scope, first->identity, "backfill_now"));
    struct strings values = {0};
    for (size_t i = 0; i < table->column_count; i++) {
        const char *stored = json_get_text(matches->old_values, table->columns[i].name);
        strings_add(scope, &values,
                    stored ? scope_format(scope, "backfill_done.%s", stored)
                           : scope_format(scope, "backfill_now.%s", sql_name(scope, table->columns[i].name)));
    }
    return scope_format(
        scope,
        "%1$s AS NOT MATERIALIZED (SELECT * FROM %2$s backfill_now WHERE NOT EXISTS (SELECT FROM %3$s WHERE %4$s)"
        " UNION ALL SELECT %5$s FROM %3$s %6$s JOIN %2$s backfill_now ON %4$s)",
        table->alias, table->name, done, is_done, strings_join(scope, values, ", "),
        first->write->verb == VERB_DELETE ? "LEFT" : "");
}

static bool is_known_as(const struct read *read, const char *alias) {
    return read->relation && text_equal(read->relation->name, alias);
}

bool table_before_hides_changes(struct compiler *compiler, const struct draft *round) {
    const struct analysis *analysis =
        compiler_analyze(compiler, compiler_read(compiler, round->matches.query), NULL);
    for (size_t i = 0; i < analysis->read_count; i++) {
        const struct read *read = &analysis->reads[i];
        if (!is_known_as(read, "backfill_now") && overlap_with_any(read, round->effects, NULL))
            return false;
    }
    return analysis->top && !overlap_with_tables(analysis->code.function_reads, round->effects);
}

bool table_before_hides_table(struct compiler *compiler, const char *query, const struct table *table,
                              const char *alias) {
    const struct analysis *analysis = compiler_analyze(compiler, compiler_read(compiler, query), NULL);
    for (const struct read *read = analysis->reads; read < analysis->reads + analysis->read_count; read++)
        if (read->table && text_equal(read->table->oid, table->root) && !is_known_as(read, "backfill_now") &&
            !is_known_as(read, alias))
            return false;
    return analysis->top != NULL;
}
