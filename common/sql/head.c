#include "sql/head.h"

#include "sql/query.h"

enum {
    MOST_WORDS_BEFORE_NOUN = 4 // CREATE OR REPLACE MATERIALIZED VIEW
};

static struct span name_at(const struct statement *statement, size_t at) {
    static const char *const noise[] = {"if", "not", "exists", "only", "concurrently", NULL};
    while (statement_has_any(statement, at, noise))
        at++;
    size_t end = at + span_has_name(statement, at);
    while (statement_has(statement, end, ".") && span_has_name(statement, end + 1))
        end += 2;
    return (struct span){at, end};
}

struct head head_of(const struct statement *statement) {
    static const char *const verbs[] = {"create", "alter", "drop", NULL};
    static const char *const on_anything[] = {"comment", "grant", "revoke", "notify", NULL};
    static const char *const adjectives[] = {"or",           "replace",    "unique",    "unlogged",
                                             "materialized", "constraint", "recursive", NULL};
    static const char *const nouns[] = {
        "table",   "index",  "view",      "sequence", "type",       "domain",    "function",  "procedure",
        "trigger", "policy", "extension", "schema",   "statistics", "aggregate", "collation", NULL};
    struct head head = {statement->tokens[0].name, "", {0, 0}};
    if (statement_has_any(statement, 0, on_anything))
        head.noun = "anything";
    if (!statement_has_any(statement, 0, verbs))
        return head;
    size_t at = 1;
    while (at < MOST_WORDS_BEFORE_NOUN && statement_has_any(statement, at, adjectives))
        at++;
    if (statement_has_any(statement, at, nouns))
        head = (struct head){head.verb, statement->tokens[at].name, name_at(statement, at + 1)};
    return head;
}

bool head_is(struct head head, const char *verb, const char *noun) {
    return text_equal(head.verb, verb) && text_equal(head.noun, noun);
}

// The token after ALTER [COLUMN] name [SET DATA] TYPE; 0 if the action is another.
static size_t new_type_at(const struct statement *statement, size_t action) {
    size_t at = action + 2 + statement_has(statement, action + 1, "column");
    if (statement_has(statement, at, "set") && statement_has(statement, at + 1, "data"))
        at += 2;
    return statement_has(statement, action, "alter") && statement_has(statement, at, "type") ? at + 1 : 0;
}

enum pass {
    PASS_DROP,
    PASS_TYPE,
    PASS_COLUMN,
    PASS_REST,
};

static enum pass pass_of(const struct statement *statement, struct span action) {
    static const char *const constraints[] = {"constraint", "primary", "unique", "foreign",
                                              "check",      "exclude", NULL};
    if (span_find(statement, action, "drop") < action.end)
        return PASS_DROP;
    if (new_type_at(statement, action.first))
        return PASS_TYPE;
    if (statement_has(statement, action.first, "add") &&
        !statement_has_any(statement, action.first + 1, constraints))
        return PASS_COLUMN;
    return PASS_REST;
}

struct statements head_split_actions(struct scope *scope, const struct statement *statement) {
    struct head head = head_of(statement);
    struct spans actions = span_split(scope, statement, (struct span){head.name.end, statement->count});
    struct statements split = {0};
    if (!head_is(head, "alter", "table") || actions.count < 2) {
        *SCOPE_PUSH(scope, split.items, split.count) = *statement;
        return split;
    }
    const char *opening = statement_slice(scope, statement, 0, head.name.end);
    for (enum pass pass = PASS_DROP; pass <= PASS_REST; pass++) {
        for (const struct span *action = actions.items; action < actions.items + actions.count; action++) {
            int line = statement->tokens[action->first - span_is_empty(*action)].line;
            const char *text = scope_format(scope, "%s %s", opening, span_text(scope, statement, *action));
            struct statements alone;
            if (pass_of(statement, *action) == pass && statements_read(scope, NULL, line, text, &alone))
                *SCOPE_PUSH(scope, split.items, split.count) = alone.items[0];
        }
    }
    return split;
}

struct retyping head_retyping(const struct statement *statement) {
    struct head head = head_of(statement);
    size_t action = head.name.end;
    size_t type = head_is(head, "alter", "table") ? new_type_at(statement, action) : 0;
    if (!type)
        return (struct retyping){0};
    size_t using = span_find(statement, (struct span){type, statement->count}, "using");
    return (struct retyping){
        statement->tokens[action + 1 + statement_has(statement, action + 1, "column")].name,
        query_clause(using, statement->count)};
}
