#include "plan/mention.h"

static bool is_name(const struct statement *statement, size_t index) {
    return index < statement->count && (statement->tokens[index].kind == TOKEN_WORD ||
                                        statement->tokens[index].kind == TOKEN_QUOTED_NAME);
}

const char *mention_alias(struct scope *scope, const struct statement *statement, size_t index) {
    static const char *const clauses[] = {"where",     "join",   "inner", "left",    "right",     "full",
                                          "cross",     "on",     "using", "natural", "group",     "order",
                                          "union",     "except", "limit", "for",     "returning", "having",
                                          "intersect", "window", "set",   NULL};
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

size_t mention_find(const struct statement *statement, size_t index, const char *name) {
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
