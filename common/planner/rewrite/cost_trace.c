#include "planner/rewrite/cost_trace.h"

#include "sql/query.h"

// Names that are no table's, such as a sub-query's, stand for scans that are judged by themselves.
static bool is_reached(const struct cost *cost, const char *alias) {
    for (size_t i = 0; i < cost->scan_count; i++)
        if (text_equal(cost->scans[i].alias, alias) && !cost->scans[i].reached)
            return false;
    return true;
}

static bool narrows(const struct condition *condition) {
    static const char *const lookups[] = {"=", "@>", "<@", "&&", "?", NULL};
    static const char *const ranges[] = {"<", ">", "<=", ">=", "<>", NULL};
    const struct statement *statement = &condition->statement;
    struct span span = condition->span;
    if (span_find_any(statement, span, lookups) < span.end)
        return true;
    return condition->of_index && span_find_any(statement, span, ranges) == span.end;
}

// `= ANY` of what a sub-query has gathered, which is how a batch's keys are passed down.
static bool takes_gathered(const struct condition *condition) {
    const struct statement *statement = &condition->statement;
    size_t any = span_find(statement, condition->span, "any");
    if (any + 3 >= condition->span.end)
        return false;
    return statement_has(statement, any + 2, "$") || statement_has(statement, any + 3, "initplan");
}

// Nothing but a column, "=" or "= ANY", and a literal with its type.
static bool is_constant(const struct condition *condition) {
    const struct statement *statement = &condition->statement;
    size_t value = span_find(statement, condition->span, "=") + 1;
    if (statement_has(statement, value, "any"))
        value += 2;
    size_t column = condition->span.first + statement_has(statement, condition->span.first, "(");
    return value < condition->span.end && statement->tokens[value].kind == TOKEN_LITERAL &&
           query_has_reference(statement, column) &&
           (statement_has(statement, column + 3, "=") || statement_has(statement, column + 5, "text"));
}

static void apply(struct scope *scope, const struct cost *cost, const struct condition *condition,
                  struct table_scan *scan) {
    const struct statement *statement = &condition->statement;
    struct strings own = {0};
    bool joins = takes_gathered(condition);
    for (size_t i = condition->span.first; i < condition->span.end; i++) {
        if (!query_has_reference(statement, i))
            continue;
        if (text_equal(statement->tokens[i].name, scan->alias))
            strings_add(scope, &own, statement->tokens[i + 2].name);
        else if (is_reached(cost, statement->tokens[i].name))
            joins = true;
        else
            return;
    }
    if (joins && span_find(statement, condition->span, "=") < condition->span.end)
        strings_include_all(scope, &scan->equated, own);
    if (joins)
        strings_include_all(scope, &scan->joined, own);
    else if (is_constant(condition))
        strings_include_all(scope, &scan->fixed, own);
}

// An index on only some of the joined columns may be on one with few values, such as a tenant's id.
static bool index_serves(const struct index *index, const struct table_scan *scan) {
    bool finds_one_row = index->unique && strings_cover(scan->joined, index->columns);
    if (!finds_one_row && !strings_cover(index->columns, scan->equated))
        return false;
    size_t i = 0;
    while (i < index->columns.count && strings_contain(scan->fixed, index->columns.items[i]) &&
           !strings_contain(scan->joined, index->columns.items[i]))
        i++;
    return i < index->columns.count && strings_contain(scan->joined, index->columns.items[i]);
}

bool cost_is_by_constants(const struct table_scan *scan) {
    for (size_t i = 0; i < scan->table->index_count; i++) {
        const struct index *index = &scan->table->indexes[i];
        if (index->unique && index->plain && strings_cover(scan->fixed, index->columns))
            return true;
    }
    return false;
}

// A partition may have an index that its root lacks.
static bool is_looked_up(const struct table_scan *scan) {
    if (!scan->indexed)
        return false;
    for (size_t i = 0; i < scan->table->index_count; i++)
        if (index_serves(&scan->table->indexes[i], scan))
            return true;
    return scan->is_child && scan->joined.count;
}

// Gives whether the scan is newly known to be reached from the batch.
static bool trace_scan(struct scope *scope, const struct cost *cost, struct table_scan *scan) {
    for (size_t i = 0; i < cost->condition_count; i++)
        if (cost->conditions[i].region == scan->region && narrows(&cost->conditions[i]))
            apply(scope, cost, &cost->conditions[i], scan);
    bool was_reached = scan->reached;
    scan->reached |= is_looked_up(scan);
    scan->bounded = scan->reached || (scan->indexed && cost_is_by_constants(scan));
    return scan->reached && !was_reached;
}

void cost_trace(struct scope *scope, struct cost *cost) {
    for (size_t i = 0; i < cost->scan_count; i++) {
        struct table_scan *scan = &cost->scans[i];
        scan->reached = scan->walked;
    }
    for (bool spreads = true; spreads;) {
        spreads = false;
        for (size_t i = 0; i < cost->scan_count; i++)
            spreads |= trace_scan(scope, cost, &cost->scans[i]);
    }
}
