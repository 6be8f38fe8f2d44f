#include "plain/lookup.h"

// Names that are no table's, such as a sub-query's, stand for scans that are judged by themselves.
static bool is_reached(const struct probe *probe, const char *alias) {
    for (size_t i = 0; i < probe->scan_count; i++)
        if (text_equal(probe->scans[i].alias, alias) && !probe->scans[i].reached)
            return false;
    return true;
}

static bool is_walked(const struct probe *probe, const char *alias) {
    for (size_t i = 0; i < probe->scan_count; i++)
        if (text_equal(probe->scans[i].alias, alias) && probe->scans[i].walked)
            return true;
    return false;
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
    return *statement->tokens[any + 2].name == '_' || statement_has(statement, any + 3, "initplan");
}

// Nothing but a column, "=" or "= ANY", and a literal with its type.
static bool is_constant(const struct condition *condition) {
    const struct statement *statement = &condition->statement;
    size_t value = span_find(statement, condition->span, "=") + 1;
    if (statement_has(statement, value, "any"))
        value += 2;
    size_t column = condition->span.first + statement_has(statement, condition->span.first, "(");
    return value < condition->span.end && statement->tokens[value].kind == TOKEN_LITERAL &&
           probe_is_reference(statement, column) &&
           (statement_has(statement, column + 3, "=") || statement_has(statement, column + 5, "text"));
}

static void apply(struct scope *scope, const struct probe *probe, const struct condition *condition,
                  struct scan *scan) {
    const struct statement *statement = &condition->statement;
    struct strings own = {0};
    bool joins = takes_gathered(condition);
    for (size_t i = condition->span.first; i < condition->span.end; i++) {
        if (!probe_is_reference(statement, i))
            continue;
        if (text_equal(statement->tokens[i].name, scan->alias))
            strings_add(scope, &own, statement->tokens[i + 2].name);
        else if (is_reached(probe, statement->tokens[i].name))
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

static void note_pin(struct scope *scope, const struct probe *probe, const struct condition *condition,
                     struct scan *scan) {
    const struct statement *statement = &condition->statement;
    size_t sides[] = {condition->span.first, condition->span.first + 4};
    if (condition->span.end != sides[1] + 3 || !statement_has(statement, sides[1] - 1, "=") ||
        !probe_is_reference(statement, sides[0]) || !probe_is_reference(statement, sides[1]))
        return;
    for (size_t i = 0; i < 2; i++) {
        const struct token *own = &statement->tokens[sides[i]];
        const struct token *other = &statement->tokens[sides[1 - i]];
        if (text_equal(own->name, scan->alias) && is_walked(probe, other->name))
            *SCOPE_PUSH(scope, scan->pins, scan->pin_count) = (struct pin){own[2].name, other[2].name};
    }
}

// An index on only some of the joined columns may be on one with few values, such as a tenant's id.
static bool index_serves(const struct index *index, const struct scan *scan) {
    bool finds_one_row = index->unique && names_cover(scan->joined, index->columns);
    if (!finds_one_row && !names_cover(index->columns, scan->equated))
        return false;
    size_t i = 0;
    while (i < index->columns.count && strings_contain(scan->fixed, index->columns.items[i]) &&
           !strings_contain(scan->joined, index->columns.items[i]))
        i++;
    return i < index->columns.count && strings_contain(scan->joined, index->columns.items[i]);
}

bool lookup_is_by_constants(const struct scan *scan) {
    for (size_t i = 0; i < scan->table->index_count; i++) {
        const struct index *index = &scan->table->indexes[i];
        if (index->unique && index->plain && names_cover(scan->fixed, index->columns))
            return true;
    }
    return false;
}

// A partition may have an index that its root lacks.
static bool is_looked_up(const struct scan *scan) {
    if (!scan->indexed)
        return false;
    for (size_t i = 0; i < scan->table->index_count; i++)
        if (index_serves(&scan->table->indexes[i], scan))
            return true;
    return scan->is_child && scan->joined.count;
}

// Gives whether that has reached it.
static bool trace_scan(struct scope *scope, const struct probe *probe, struct scan *scan) {
    for (size_t i = 0; i < probe->condition_count; i++)
        if (probe->conditions[i].region == scan->region && narrows(&probe->conditions[i]))
            apply(scope, probe, &probe->conditions[i], scan);
    bool was_reached = scan->reached;
    scan->reached |= is_looked_up(scan);
    scan->bounded = scan->reached || (scan->indexed && lookup_is_by_constants(scan));
    return scan->reached && !was_reached;
}

void lookup_trace(struct scope *scope, struct probe *probe) {
    for (size_t i = 0; i < probe->scan_count; i++) {
        struct scan *scan = &probe->scans[i];
        scan->reached = scan->walked;
        for (size_t j = 0; scan->indexed && j < probe->condition_count; j++)
            if (probe->conditions[j].region == scan->region && probe->conditions[j].of_index)
                note_pin(scope, probe, &probe->conditions[j], scan);
    }
    for (bool spreads = true; spreads;) {
        spreads = false;
        for (size_t i = 0; i < probe->scan_count; i++)
            spreads |= trace_scan(scope, probe, &probe->scans[i]);
    }
}

bool lookup_pins(const struct scan *scan, const char *column, const char *walked_column) {
    for (size_t i = 0; i < scan->pin_count; i++)
        if (text_equal(scan->pins[i].column, column) &&
            text_equal(scan->pins[i].walked_column, walked_column))
            return true;
    return scan->walked && text_equal(column, walked_column);
}
