#include "sql/shape.h"

#include "sql/query.h"

static bool is_name(const struct statement *statement, size_t index) {
    return index < statement->count && statement->tokens[index].kind != TOKEN_SYMBOL &&
           statement->tokens[index].kind != TOKEN_LITERAL;
}

static enum verb verb_at(const struct statement *statement, size_t index) {
    static const char *const reading[] = {"select", "values", "table", "(", NULL};
    static const char *const writing[] = {
        [VERB_INSERT] = "insert", [VERB_UPDATE] = "update", [VERB_DELETE] = "delete", [VERB_MERGE] = "merge"};
    for (enum verb verb = VERB_INSERT; verb <= VERB_MERGE; verb++)
        if (statement_has(statement, index, writing[verb]))
            return verb;
    return statement_has_any(statement, index, reading) ? VERB_SELECT : VERB_OTHER;
}

// Reads [INTO | FROM] [ONLY] name [*] [[AS] alias], and gives the token after it.
static size_t read_target(struct scope *scope, const struct statement *statement, struct write *write) {
    static const char *const clauses[] = {"set", "using", "where", "returning", NULL};
    size_t at = write->body.first + (write->verb == VERB_UPDATE ? 1 : 2);
    at += statement_has(statement, at, "only");
    size_t first = at + statement_has(statement, at, "(");
    size_t last = first;
    while (statement_has(statement, last + 1, ".") && is_name(statement, last + 2))
        last += 2;
    write->table = statement_unescaped_name(scope, statement_slice(scope, statement, first, last + 1));
    at = first > at ? span_step(statement, at) : last + 1;
    at += statement_has(statement, at, "*");
    if (statement_has(statement, at, "as")) {
        last = at + 1;
        at += 2;
    } else if (write->verb != VERB_INSERT && is_name(statement, at) &&
               !statement_has_any(statement, at, clauses)) {
        last = at++;
    }
    write->alias = statement_slice(scope, statement, last, last + 1);
    return at;
}

// The target at `index` is a column, or a list of them in brackets.
static void add_assigned(struct scope *scope, const struct statement *statement, size_t index,
                         struct write *write) {
    struct span list = statement_has(statement, index, "(") ? span_inside(statement, index)
                                                            : (struct span){index, index + 1};
    for (size_t i = list.first; i < list.end; i = span_step(statement, i)) {
        bool leads = i == list.first || statement_has(statement, i - 1, ",");
        if (leads && is_name(statement, i) && statement->tokens[i].kind != TOKEN_VALUE)
            strings_add(scope, &write->assigned, statement->tokens[i].name);
    }
}

static void read_assigned(struct scope *scope, const struct statement *statement, size_t first,
                          struct write *write) {
    bool in_set = false;
    for (size_t i = first; i < write->body.end; i = span_step(statement, i)) {
        bool opens = statement_has(statement, i, "set") &&
                     (i == first || statement_has_keyword(statement, i - 1, "update"));
        if (statement_has_keyword(statement, i, "from") && !statement_has(statement, i - 1, "distinct"))
            in_set = false;
        in_set = in_set || opens;
        if (opens || (in_set && statement_has(statement, i, ",")))
            add_assigned(scope, statement, i + 1, write);
    }
}

static void add_write(struct scope *scope, const struct statement *statement, struct span span, bool nested,
                      struct shape *shape) {
    enum verb verb = verb_at(statement, span.first);
    if (verb == VERB_SELECT || verb == VERB_OTHER || span.first >= span.end)
        return;
    size_t end = span_find(statement, span, "returning");
    struct write *write = SCOPE_PUSH(scope, shape->writes, shape->write_count);
    *write = (struct write){.verb = verb,
                            .nested = nested,
                            .body = {span.first, end},
                            .where = {end, end},
                            .returning = query_clause(end, span.end)};
    read_assigned(scope, statement, read_target(scope, statement, write), write);
    size_t where = span_find(statement, write->body, "where");
    if (where < end && (verb == VERB_UPDATE || verb == VERB_DELETE))
        write->where.first = where + 1;
}

// Adds the writes of the statement in `span`, and gives the first token after its WITH list.
static size_t read_writes(struct scope *scope, const struct statement *statement, struct span span,
                          bool nested, struct shape *shape) {
    if (statement_has(statement, span.first, "("))
        read_writes(scope, statement, span_inside(statement, span.first), true, shape);
    struct with_list with = query_with_list(scope, statement, span);
    for (size_t i = 0; i < with.count; i++)
        read_writes(scope, statement, with.items[i].body, true, shape);
    add_write(scope, statement, (struct span){with.end, span.end}, nested, shape);
    return with.end;
}

struct shape shape_of(struct scope *scope, const struct statement *statement) {
    struct shape shape = {0};
    shape.main = read_writes(scope, statement, (struct span){0, statement->count}, false, &shape);
    shape.verb = verb_at(statement, shape.main);
    return shape;
}

bool shape_only_reads(struct scope *scope, const struct statement *statement) {
    struct shape shape = shape_of(scope, statement);
    return shape.verb == VERB_SELECT && !shape.write_count &&
           span_find(statement, (struct span){0, statement->count}, "into") == statement->count;
}

// The first `word` of a condition that is not part of a CASE or a BETWEEN; `span.end` if there is none.
static size_t find_connective(const struct statement *statement, struct span span, const char *word) {
    int cases = 0;
    bool between = false;
    for (size_t i = span.first; i < span.end; i = span_step(statement, i)) {
        cases += statement_has_keyword(statement, i, "case") - statement_has_keyword(statement, i, "end");
        if (cases > 0)
            continue;
        if (statement_has_keyword(statement, i, "between"))
            between = true;
        else if (between && statement_has_keyword(statement, i, "and"))
            between = false;
        else if (statement_has_keyword(statement, i, word))
            return i;
    }
    return span.end;
}

static bool can_split(const struct statement *statement, struct span span) {
    static const char *const queries[] = {"with", "values", "table", NULL};
    return span.first < span.end && find_connective(statement, span, "or") == span.end &&
           span_find(statement, span, "select") == span.end &&
           !statement_has_any(statement, span.first, queries);
}

static void add_conjuncts(struct scope *scope, const struct statement *statement, struct span rest,
                          struct spans *parts) {
    while (rest.first < rest.end) {
        struct span part = {rest.first, find_connective(statement, rest, "and")};
        bool bracketed =
            statement_has(statement, part.first, "(") && span_step(statement, part.first) == part.end;
        if (bracketed && can_split(statement, span_inside(statement, part.first)))
            add_conjuncts(scope, statement, span_inside(statement, part.first), parts);
        else if (part.first < part.end)
            *SCOPE_PUSH(scope, parts->items, parts->count) = part;
        rest.first = part.end + 1;
    }
}

size_t shape_conjuncts(struct scope *scope, const struct statement *statement, struct span condition,
                       struct span **out) {
    struct spans parts = {0};
    if (can_split(statement, condition))
        add_conjuncts(scope, statement, condition, &parts);
    else if (condition.first < condition.end)
        *SCOPE_PUSH(scope, parts.items, parts.count) = condition;
    *out = parts.items;
    return parts.count;
}

size_t shape_locking_clause(const struct statement *statement) {
    static const char *const strengths[] = {"update", "share", "no", "key", NULL};
    for (size_t i = 0; i < statement->count; i = span_step(statement, i))
        if (statement_has_keyword(statement, i, "for") && statement_has_any(statement, i + 1, strengths))
            return i;
    return statement->count;
}
