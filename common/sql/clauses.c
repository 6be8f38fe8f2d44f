#include "sql/clauses.h"

static void add_assignment(struct scope *scope, const struct statement *statement, struct spans targets,
                           struct span value, struct set_items *out) {
    struct set_item *assignment = SCOPE_PUSH(scope, out->items, out->count);
    assignment->value = value;
    for (size_t i = 0; i < targets.count; i++) {
        struct span target = targets.items[i];
        if (span_has_name(statement, target.first))
            strings_add(scope, &assignment->columns, statement->tokens[target.first].name);
        assignment->partial |= target.end > target.first + 1;
    }
}

// `(a, b) = [ROW] (...)`
static void add_row(struct scope *scope, const struct statement *statement, struct spans targets,
                    struct span value, struct set_items *out) {
    struct span row = {value.first + statement_has(statement, value.first, "row"), value.end};
    bool from_query = query_opens_at(statement, row.first);
    struct spans values = {0};
    if (!from_query && span_is_bracket(statement, row))
        values = span_split(scope, statement, span_inside(statement, row.first));
    if (values.count != targets.count) {
        add_assignment(scope, statement, targets, value, out);
        out->items[out->count - 1].from_query = from_query;
        return;
    }
    for (size_t i = 0; i < values.count; i++)
        add_assignment(scope, statement, (struct spans){&targets.items[i], 1}, values.items[i], out);
}

struct set_items clauses_set_items(struct scope *scope, const struct statement *statement, struct span list) {
    struct set_items assignments = {0};
    struct spans items = span_split(scope, statement, list);
    for (size_t i = 0; i < items.count; i++) {
        struct span item = items.items[i];
        struct span target = {item.first, span_find(statement, item, "=")};
        struct span value = query_clause(target.end, item.end);
        if (span_is_bracket(statement, target))
            add_row(scope, statement, span_split(scope, statement, span_inside(statement, target.first)),
                    value, &assignments);
        else
            add_assignment(scope, statement, (struct spans){&target, 1}, value, &assignments);
    }
    return assignments;
}

struct change_clauses clauses_of_change(const struct statement *statement, struct span body) {
    bool updates = statement_has(statement, body.first, "update");
    size_t where = span_find(statement, body, "where");
    struct change_clauses clauses = {.where = query_clause(where, body.end)};
    clauses.target = query_from_item(statement, query_clause(body.first + !updates, where));
    struct span rest = {clauses.target.whole.end, where};
    size_t from = rest.first;
    if (updates)
        from = query_find_from(statement, rest);
    clauses.set = query_clause(rest.first, from);
    clauses.from = query_clause(from, where);
    return clauses;
}

// Reads [(columns)] [OVERRIDING ... VALUE], and gives the token after it.
static size_t read_columns(const struct statement *statement, struct span rest, struct span *columns) {
    size_t at = rest.first;
    *columns = (struct span){rest.end, rest.end};
    if (at < rest.end && statement_has(statement, at, "(") && !query_opens_at(statement, at)) {
        *columns = span_inside(statement, at);
        at = span_step(statement, at);
    }
    if (statement_has(statement, at, "overriding"))
        at += 3;
    return at < rest.end ? at : rest.end;
}

// A join's condition may open with a column that is named "conflict".
static size_t find_conflict(const struct statement *statement, struct span span) {
    static const char *const sequels[] = {"(", "on", "do", NULL};
    for (size_t i = span.first; i < span.end; i = span_step(statement, i))
        if (statement_has(statement, i, "on") && statement_has(statement, i + 1, "conflict") &&
            statement_has_any(statement, i + 2, sequels))
            return i;
    return span.end;
}

struct insert_clauses clauses_of_insert(const struct statement *statement, struct span body) {
    size_t at = body.first + 3;
    while (statement_has(statement, at, ".") || statement_has(statement, at, "as"))
        at += 2;
    struct insert_clauses clauses = {0};
    at = read_columns(statement, (struct span){at, body.end}, &clauses.columns);
    clauses.source = (struct span){at, find_conflict(statement, (struct span){at, body.end})};
    clauses.conflict = (struct span){clauses.source.end, body.end};
    clauses.updates = span_find(statement, clauses.conflict, "update") < body.end;
    return clauses;
}

// The first `word` that is not part of a CASE.
static size_t find_outside_case(const struct statement *statement, struct span span, const char *word) {
    int cases = 0;
    for (size_t i = span.first; i < span.end; i = span_step(statement, i)) {
        cases += statement_has_keyword(statement, i, "case") - statement_has_keyword(statement, i, "end");
        if (cases <= 0 && statement_has_keyword(statement, i, word))
            return i;
    }
    return span.end;
}

static struct merge_action read_action(const struct statement *statement, struct span whole) {
    size_t then = find_outside_case(statement, whole, "then");
    size_t condition = span_find(statement, (struct span){whole.first, then}, "and");
    struct merge_action action = {.whole = whole,
                                  .match = query_clause(whole.first, condition),
                                  .by_source = statement_has(statement, condition - 1, "source"),
                                  .inserts = statement_has(statement, then + 1, "insert"),
                                  .deletes = statement_has(statement, then + 1, "delete")};
    if (!action.inserts)
        return action;
    size_t values = read_columns(statement, query_clause(then + 1, whole.end), &action.columns);
    if (values + 1 < whole.end && statement_has(statement, values + 1, "("))
        action.values = span_inside(statement, values + 1);
    return action;
}

struct merge_clauses clauses_of_merge(struct scope *scope, const struct statement *statement,
                                      struct span body) {
    size_t when = find_outside_case(statement, body, "when");
    struct merge_clauses clauses = {.target = query_from_item(statement, query_clause(body.first + 1, when))};
    clauses.source = query_from_item(statement, query_clause(clauses.target.whole.end, when));
    if (statement_has(statement, clauses.source.whole.end, "on"))
        clauses.on = query_clause(clauses.source.whole.end, when);
    while (when < body.end) {
        size_t next = find_outside_case(statement, (struct span){when + 1, body.end}, "when");
        *SCOPE_PUSH(scope, clauses.actions, clauses.action_count) =
            read_action(statement, (struct span){when, next});
        when = next;
    }
    return clauses;
}
