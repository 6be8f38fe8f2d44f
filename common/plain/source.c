#include "plain/source.h"

static bool names_with_item(struct scope *scope, const struct statement *statement, struct span name) {
    struct with_list with = query_with_list(scope, statement, span_whole(statement));
    for (size_t i = 0; name.end == name.first + 1 && i < with.count; i++)
        if (span_count_name(statement, name, statement->tokens[with.items[i].whole.first].name))
            return true;
    return false;
}

bool source_walk_table(struct compiler *compiler, struct draft *draft, struct from_item item) {
    const struct statement *statement = &draft->written;
    if (span_is_empty(item.name) || item.renames || !span_has_name(statement, item.name.first) ||
        names_with_item(compiler->scope, statement, item.name) ||
        statement_has(statement, item.whole.end, "tablesample") ||
        !compiler_describe(compiler, scope_format(compiler->scope, "SELECT FROM %s",
                                                  span_text(compiler->scope, statement, item.name))))
        return false;
    struct subject subject = draft_subject(compiler, statement, item);
    struct strings key = key_to_walk(compiler, &subject, (struct strings){0});
    if (!table_holds_rows(subject.table) || !key.count)
        return false;
    draft->walked = subject;
    draft->key = key;
    return true;
}

bool source_has_outer_join(const struct statement *statement, struct span from) {
    return span_find(statement, from, "right") < from.end || span_find(statement, from, "full") < from.end;
}

static bool groups_by(const struct draft *draft, struct spans items, const char *column) {
    const struct statement *statement = &draft->written;
    for (size_t i = 0; i < items.count; i++) {
        struct span item = items.items[i];
        if (probe_is_reference(statement, item.first) &&
            text_equal(statement->tokens[item.first].name, draft->walked.alias_name))
            item.first += 2;
        if (item.end == item.first + 1 && span_count_name(statement, item, column))
            return true;
    }
    return false;
}

// Then each group lies in one batch.
static bool groups_follow_key(struct scope *scope, const struct draft *draft, struct span group) {
    struct spans items = span_split(scope, &draft->written, group);
    for (size_t i = 0; i < draft->key.count; i++)
        if (!groups_by(draft, items, draft->key.items[i]))
            return false;
    return true;
}

// The engine finds the table that :batch confines by its name.
static bool names_table_once(const struct statement *statement, struct span query, struct from_item item) {
    const char *name = statement->tokens[item.name.end - 1].name;
    for (size_t i = item.whole.end; i < query.end; i = span_step(statement, i))
        if (span_count_name(statement, (struct span){i, i + 1}, name) &&
            !statement_has(statement, i + 1, "."))
            return false;
    return true;
}

bool source_confine(struct compiler *compiler, struct draft *draft, struct span query,
                    struct statement *out) {
    const struct statement *statement = &draft->written;
    struct select_clauses clauses = query_clauses(statement, query);
    if (!clauses.single || clauses.distinct || span_is_empty(clauses.from) || !span_is_empty(clauses.tail) ||
        span_count_name(statement, clauses.list, "over") || source_has_outer_join(statement, clauses.from))
        return false;
    struct from_item item = query_from_item(statement, clauses.from);
    if (!source_walk_table(compiler, draft, item) || !names_table_once(statement, query, item))
        return false;
    if (!span_is_empty(clauses.group) && !groups_follow_key(compiler->scope, draft, clauses.group))
        return false;
    struct edits edits = {.scope = compiler->scope, .statement = statement};
    draft_confine(&edits, clauses.where, ":batch");
    *out = draft_apply(compiler, &edits);
    return true;
}

bool source_is_aggregated(const struct draft *draft, struct span query) {
    if (!span_is_empty(query_clauses(&draft->written, query).group))
        return false;
    for (size_t i = 0; i < draft->batch_reads.scan_count; i++)
        if (draft->batch_reads.scans[i].walked && draft->batch_reads.scans[i].grouped)
            return true;
    return span_find(&draft->written, query, "having") < query.end;
}
