#include "planner/rewrite/unique_swaps.h"

// Whether the statement uses the column for more than to set it, or to see if it is NULL.
static bool reads_value(const struct statement *statement, const char *column) {
    size_t count = 0;
    for (size_t i = 0; i < statement->count; i++)
        count += span_count_name(statement, (struct span){i, i + 1}, column) &&
                 !statement_has(statement, i + 1, "is");
    return count > 1;
}

// Whether the value is no more than lower(trim(column)) or the like. What that gives stays as it is, so no
// row takes a value that another gives up.
static bool normalizes(const struct statement *statement, struct span value) {
    static const char *const functions[] = {"lower", "upper", "trim", "btrim", "ltrim", "rtrim", NULL};
    while (statement_has_any(statement, value.first, functions) &&
           span_is_bracket(statement, (struct span){value.first + 1, value.end}))
        value = span_inside(statement, value.first + 1);
    return value.end == value.first + 1 ||
           (value.end == value.first + 3 && query_has_reference(statement, value.first));
}

static bool is_constant(const struct statement *statement, struct span value) {
    static const char *const words[] = {"true", "false", "null", NULL};
    return value.end == value.first + 1 &&
           (!span_has_name(statement, value.first) || statement_has_any(statement, value.first, words));
}

static bool counts(const struct table_column *column) {
    return column->category == 'N' || column->category == 'D';
}

// One statement may hand values from row to row: always under a deferrable constraint, and under another if
// the rows lie in the right order. Values that come from elsewhere are taken to be new.
static bool hands_on(const struct statement *statement, const struct index *index,
                     const struct table_column *column, struct span value) {
    if (index->deferrable)
        return true;
    if (is_constant(statement, value))
        return false;
    // It is in the index's WHERE, and may bring one row in as it takes another out.
    if (!strings_contain(index->columns, column->name))
        return column->category == 'B' || statement_has(statement, value.first, "case");
    if (span_count_name(statement, span_whole(statement), "over"))
        return true;
    if (counts(column))
        return reads_value(statement, column->name);
    return span_count_name(statement, value, column->name) && !normalizes(statement, value);
}

static bool may_shift(const struct draft *draft, const struct row_change *change, const struct index *index) {
    bool shifts = false;
    for (size_t i = 0; i < change->assignments.count; i++) {
        const struct set_item *assignment = &change->assignments.items[i];
        if (!strings_overlap(assignment->columns, index->uses))
            continue;
        if (assignment->from_query || assignment->partial ||
            statement_has(&draft->written, assignment->value.first, "default") ||
            analysis_calls_volatile(draft->analysis, assignment->value))
            return false;
        const struct table_column *column = table_column(change->target.table, assignment->columns.items[0]);
        shifts |= hands_on(&draft->written, index, column, assignment->value);
    }
    return shifts;
}

// Ordering rules out @undo and its like, and a view may hide an index's columns. There, only numbers and
// dates under a plain index are likely enough to shift.
static bool is_worth_ordering(struct compiler *compiler, const struct row_change *change,
                              const struct index *index) {
    if (index->deferrable || !(compiler_needs_walk(compiler) || change->through_view))
        return true;
    for (size_t i = 0; index->plain && i < index->columns.count; i++)
        if (strings_contain(change->moving, index->columns.items[i]) &&
            counts(table_column(change->target.table, index->columns.items[i])))
            return true;
    return false;
}

static bool takes_from_query(const struct row_change *change, const struct index *index) {
    for (size_t i = 0; i < change->assignments.count; i++)
        if (change->assignments.items[i].from_query &&
            strings_overlap(change->assignments.items[i].columns, index->columns))
            return true;
    return false;
}

static bool refuse_deferrable(struct compiler *compiler, const struct table *table,
                              const struct index *index) {
    return compiler_refuse(compiler,
                           "the deferrable constraint on (%s) of %s holds after this statement, but may not "
                           "between its batches; drop the constraint first, and add it again afterwards",
                           strings_join(compiler->scope, index->columns, ", "), table->short_name);
}

bool unique_swaps_check_upsert(struct compiler *compiler, const struct table *table,
                               struct strings assigned) {
    for (size_t i = 0; i < table->index_count; i++)
        if (table->indexes[i].deferrable && strings_overlap(table->indexes[i].columns, assigned))
            return refuse_deferrable(compiler, table, &table->indexes[i]);
    return true;
}

bool unique_swaps_find(struct compiler *compiler, const struct draft *draft, struct row_change *change) {
    const struct table *table = change->target.table;
    bool has_identity = key_identity(&change->target, (struct strings){0}).count > 0;
    for (size_t i = 0; i < table->index_count; i++) {
        const struct index *index = &table->indexes[i];
        if (!(index->unique || index->exclusion) || !strings_overlap(index->uses, change->moving))
            continue;
        if (index->unique && has_identity && may_shift(draft, change, index) &&
            is_worth_ordering(compiler, change, index))
            *SCOPE_PUSH(compiler->scope, change->swapped, change->swapped_count) = *index;
        else if (index->deferrable && strings_overlap(index->columns, change->moving) &&
                 (takes_from_query(change, index) ||
                  reads_value(&draft->written, index->columns.items[index->columns.count - 1])))
            return refuse_deferrable(compiler, table, index);
    }
    return true;
}

static const char *column_value(struct scope *scope, const struct draft *draft,
                                const struct row_change *change, const char *column, bool after) {
    for (size_t i = 0; after && i < change->assignments.count; i++) {
        const struct set_item *assignment = &change->assignments.items[i];
        if (strings_contain(assignment->columns, column))
            return scope_format(scope, "CAST((%s) AS %s)",
                                span_text(scope, &draft->written, assignment->value),
                                table_column(change->target.table, column)->type);
    }
    return names_list(scope, (struct strings){&column, 1}, change->target.alias);
}

struct strings unique_swaps_entry(struct scope *scope, const struct draft *draft,
                                  const struct row_change *change, const struct index *index, bool after) {
    struct strings entry = {0};
    if (index->plain) {
        for (size_t i = 0; i < index->columns.count; i++)
            strings_add(scope, &entry, column_value(scope, draft, change, index->columns.items[i], after));
        return entry;
    }
    struct text row = {.scope = scope};
    for (size_t i = 0; i < index->uses.count; i++) {
        text_separate(&row, ", ");
        text_format(&row, "%s AS %s", column_value(scope, draft, change, index->uses.items[i], after),
                    sql_name(scope, index->uses.items[i]));
    }
    for (size_t i = 0; i < index->expressions.count; i++)
        strings_add(scope, &entry,
                    scope_format(scope, "(SELECT %s FROM (SELECT %s) backfill_entry WHERE %s)",
                                 index->expressions.items[i], text_string(&row), index->predicate));
    return entry;
}
