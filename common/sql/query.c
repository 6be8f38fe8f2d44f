#include "sql/query.h"

// Passes over a SEARCH or CYCLE clause, which ends one name after the word `last`.
static size_t skip_clause(const struct statement *statement, struct span rest, const char *opening,
                          const char *last) {
    if (!statement_has(statement, rest.first, opening))
        return rest.first;
    size_t end = span_find(statement, rest, last) + 2;
    return end < rest.end ? end : rest.end;
}

struct with_list query_with_list(struct scope *scope, const struct statement *statement, struct span span) {
    struct with_list list = {.end = span.first};
    if (span_is_empty(span) || !statement_has(statement, span.first, "with"))
        return list;
    list.recursive = statement_has(statement, span.first + 1, "recursive");
    list.end += list.recursive;
    do {
        size_t name = list.end + 1;
        size_t as = span_find(statement, (struct span){name, span.end}, "as");
        size_t bracket = as;
        while (bracket < span.end && !statement_has(statement, bracket, "("))
            bracket++;
        list.end = span.end;
        if (bracket >= span.end)
            break;
        struct span rest = {span_step(statement, bracket), span.end};
        rest.first = skip_clause(statement, rest, "search", "set");
        list.end = skip_clause(statement, rest, "cycle", "using");
        *SCOPE_PUSH(scope, list.items, list.count) =
            (struct with_item){{name, list.end}, {name, as}, span_inside(statement, bracket)};
    } while (list.end < span.end && statement_has(statement, list.end, ","));
    return list;
}

size_t query_find_from(const struct statement *statement, struct span span) {
    size_t from = span_find(statement, span, "from");
    while (from < span.end && statement_has_keyword(statement, from - 1, "distinct"))
        from = span_find(statement, (struct span){from + 1, span.end}, "from");
    return from;
}

struct span query_clause(size_t keyword, size_t end) {
    if (keyword >= end)
        return (struct span){end, end};
    return (struct span){keyword + 1, end};
}

// WITHIN GROUP has no BY.
static size_t find_group(const struct statement *statement, struct span span) {
    size_t group = span_find(statement, span, "group");
    while (group < span.end && !statement_has(statement, group + 1, "by"))
        group = span_find(statement, (struct span){group + 1, span.end}, "group");
    return group;
}

struct select_clauses query_clauses(const struct statement *statement, struct span query) {
    static const char *const set_operations[] = {"union", "intersect", "except", NULL};
    static const char *const tails[] = {"window", "order", "limit", "offset", "fetch", "for", NULL};
    if (span_is_empty(query) || !statement_has(statement, query.first, "select") ||
        span_find_any(statement, query, set_operations) < query.end)
        return (struct select_clauses){0};
    size_t tail = span_find_any(statement, query, tails);
    size_t having = span_find(statement, (struct span){query.first, tail}, "having");
    size_t group = find_group(statement, (struct span){query.first, having});
    size_t where = span_find(statement, (struct span){query.first, group}, "where");
    size_t from = query_find_from(statement, (struct span){query.first, where});
    return (struct select_clauses){.single = true,
                                   .distinct = statement_has(statement, query.first + 1, "distinct"),
                                   .list = query_clause(query.first, from),
                                   .from = query_clause(from, where),
                                   .where = query_clause(where, group),
                                   .group = query_clause(group + 1, having),
                                   .tail = {tail, query.end}};
}

bool query_opens_at(const struct statement *statement, size_t index) {
    static const char *const openings[] = {"select", "with", "table", NULL};
    static const char *const sequels[] = {"union", "intersect", "except", "order",
                                          "limit", "offset",    "fetch",  NULL};
    if (!statement_has(statement, index, "("))
        return false;
    if (statement_has(statement, index + 1, "values"))
        return statement_has(statement, index + 2, "(");
    if (!query_opens_at(statement, index + 1))
        return statement_has_any(statement, index + 1, openings);
    size_t next = span_step(statement, index + 1);
    return statement_has_any(statement, next, sequels) || statement_has(statement, next, ")");
}

struct spans query_subqueries(struct scope *scope, const struct statement *statement, struct span span) {
    struct spans found = {0};
    for (size_t i = span.first; i < span.end;) {
        if (query_opens_at(statement, i)) {
            spans_add(scope, &found, span_inside(statement, i));
            i = span_step(statement, i);
        } else {
            i++;
        }
    }
    return found;
}

static bool is_identifier(const struct statement *statement, size_t index) {
    return span_has_name(statement, index) ||
           (index < statement->count && statement->tokens[index].kind == TOKEN_IDENTIFIER);
}

// Reads the name that opens at `at`, and gives the token after it.
static size_t read_name(const struct statement *statement, size_t at, struct from_item *item) {
    size_t end = at + 1;
    while (statement_has(statement, end, ".") && is_identifier(statement, end + 1))
        end += 2;
    item->name = (struct span){at, end};
    item->alias = end - 1;
    return end;
}

// Reads what stands before the alias, and gives the token after it.
static size_t read_relation(const struct statement *statement, size_t at, struct from_item *item) {
    item->only = statement_has(statement, at, "only");
    at += item->only;
    bool bracket = statement_has(statement, at, "(");
    if (bracket && item->only)
        read_name(statement, at + 1, item);
    if (bracket)
        return span_step(statement, at);
    size_t end = read_name(statement, at, item);
    if (!statement_has(statement, end, "("))
        return end + statement_has(statement, end, "*");
    item->name = (struct span){0};
    end = span_step(statement, end);
    return statement_has(statement, end + 1, "ordinality") ? end + 2 : end;
}

struct from_item query_from_item(const struct statement *statement, struct span span) {
    static const char *const sequels[] = {"set",   "using",   "where",       "returning", "on",
                                          "join",  "inner",   "left",        "right",     "full",
                                          "cross", "natural", "tablesample", "with",      NULL};
    struct from_item item = {.alias = statement->count};
    size_t at = read_relation(statement, span.first, &item);
    bool named = statement_has(statement, at, "as");
    at += named;
    if (at < span.end && is_identifier(statement, at) &&
        (named || !statement_has_any(statement, at, sequels))) {
        item.alias = at++;
        item.renames = at < span.end && statement_has(statement, at, "(");
        if (item.renames)
            at = span_step(statement, at);
    }
    if (span_is_empty(span) || at > span.end)
        return (struct from_item){.whole = span, .alias = statement->count};
    item.whole = (struct span){span.first, at};
    return item;
}

bool query_reads_at(const struct statement *statement, size_t index, const char *name) {
    static const char *const leads[] = {"from", "join", "using", "table", "only", ",", "(", NULL};
    return span_count_name(statement, (struct span){index, index + 1}, name) &&
           statement_has_any(statement, index - 1, leads) && !statement_has(statement, index + 1, ".");
}

const char *query_alias_after(struct scope *scope, const struct statement *statement, size_t index) {
    static const char *const clauses[] = {
        "where",     "join",   "inner", "left",   "right",  "full",   "cross", "on",        "using",
        "natural",   "group",  "order", "union",  "except", "limit",  "for",   "returning", "having",
        "intersect", "window", "set",   "offset", "fetch",  "select", "when",  NULL};
    size_t at = index + 1 + statement_has(statement, index + 1, "as");
    if (!span_has_name(statement, at) || (at == index + 1 && statement_has_any(statement, at, clauses)))
        return NULL;
    return statement_slice(scope, statement, at, at + 1);
}

bool query_has_reference(const struct statement *statement, size_t index) {
    return span_has_name(statement, index) && statement_has(statement, index + 1, ".") &&
           index + 2 < statement->count && !statement_has(statement, index + 3, "(") &&
           !statement_has(statement, index - 1, "::") && !statement_has(statement, index - 1, ".");
}

const char *query_column_in(const struct statement *statement, struct span span, size_t alias) {
    if (alias < statement->count && query_has_reference(statement, span.first) &&
        text_equal(statement->tokens[span.first].name, statement->tokens[alias].name))
        span.first += 2;
    if (span.end != span.first + 1 || !span_has_name(statement, span.first))
        return NULL;
    return statement->tokens[span.first].name;
}

const char *query_column_tested_for_null(const struct statement *statement, struct span condition,
                                         size_t alias) {
    if (condition.end < condition.first + 3 || !statement_has(statement, condition.end - 2, "is") ||
        !statement_has(statement, condition.end - 1, "null"))
        return NULL;
    return query_column_in(statement, (struct span){condition.first, condition.end - 2}, alias);
}
