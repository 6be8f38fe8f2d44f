#include "plan/mention.h"

#include "job/name.h"

static bool is_name(const struct statement *statement, size_t index) {
    return index < statement->count && (statement->tokens[index].kind == TOKEN_WORD ||
                                        statement->tokens[index].kind == TOKEN_QUOTED_NAME);
}

const char *mention_alias(struct scope *scope, const struct statement *statement, size_t index) {
    static const char *const clauses[] = {
        "where",     "join",   "inner", "left",   "right",  "full",   "cross", "on",        "using",
        "natural",   "group",  "order", "union",  "except", "limit",  "for",   "returning", "having",
        "intersect", "window", "set",   "offset", "fetch",  "select", "when",  NULL};
    size_t at = index + 1 + statement_has(statement, index + 1, "as");
    if (!is_name(statement, at) || (at == index + 1 && statement_has_any(statement, at, clauses)))
        return NULL;
    return statement_slice(scope, statement, at, at + 1);
}

static bool mentions(const struct statement *statement, size_t index, const char *name) {
    static const char *const leads[] = {"from", "join", "update", "into", "using", "only", ",", NULL};
    if (index == 0 || !is_name(statement, index) || !text_equal(statement->tokens[index].name, name) ||
        statement_has(statement, index + 1, "."))
        return false;
    size_t first = index > 2 && statement_has(statement, index - 1, ".") ? index - 2 : index;
    return statement_has_any(statement, first - 1, leads);
}

// The nearest token before `index`, in its own query or one around it, that puts the table `name` into a FROM
// list or makes it a target. `index` if there is none.
static size_t mention_find(const struct statement *statement, size_t index, const char *name) {
    int depth = statement->tokens[index].depth;
    for (size_t i = index; i-- > 0;) {
        if (statement->tokens[i].depth > depth)
            continue;
        depth = statement->tokens[i].depth;
        if (mentions(statement, i, name))
            return i;
    }
    return index;
}

bool token_is_batch(const struct token *token) {
    return token->kind == TOKEN_VALUE && text_equal(token->name, "batch");
}

bool token_is_reserved(const struct token *token) {
    return token_is_batch(token) || (token->kind == TOKEN_VALUE &&
                                     (text_equal(token->name, "keys") || text_equal(token->name, "rows")));
}

static const char *find_alias(struct scope *scope, const struct plan *plan, const struct statement *statement,
                              size_t index, const struct write *write) {
    struct strings parts;
    size_t mention = name_split(scope, plan->table, &parts)
                         ? mention_find(statement, index, parts.items[parts.count - 1])
                         : index;
    bool in_sub_query = write && mention < index && mention > write->body.first &&
                        statement->tokens[mention].depth > statement->tokens[write->body.first].depth;
    if (write && write->verb != VERB_INSERT && !in_sub_query)
        return write->alias;
    if (mention == index || (plan->job.alias && !write))
        return plan->alias;
    const char *alias = mention_alias(scope, statement, mention);
    return alias ? alias : statement_slice(scope, statement, mention, mention + 1);
}

struct strings mention_aliases(struct scope *scope, const struct plan *plan,
                               const struct statement *statement, const struct write *writes,
                               size_t write_count) {
    struct strings aliases = {0};
    for (size_t i = 0; i < statement->count; i++) {
        const struct write *around = NULL;
        if (!token_is_batch(&statement->tokens[i]))
            continue;
        for (size_t j = 0; j < write_count; j++)
            if (writes[j].body.first < i && i < writes[j].body.end)
                around = &writes[j];
        strings_add(scope, &aliases, find_alias(scope, plan, statement, i, around));
    }
    return aliases;
}
