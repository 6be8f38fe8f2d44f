#include "sql/mask.h"

#include "sql/span.h"
#include "sql/splitter.h"
#include "util/json.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    MOST_COLUMNS = 1664 // in a select list
};

struct masking {
    struct scope *scope;
    const struct statement *statement;
    const char **texts; // of each token
    // For each depth of brackets around the token in hand.
    size_t opening[SQL_MOST_BRACKET_DEPTH + 1];
    bool lists_positions[SQL_MOST_BRACKET_DEPTH + 1];
};

static const char *mask_number(const struct masking *masking, size_t index) {
    const char *number = masking->texts[index];
    if (number[strspn(number, "0123456789")])
        return "2.0";
    double value = strtod(number, NULL);
    bool is_position = masking->lists_positions[masking->statement->tokens[index].depth];
    if (value <= (is_position ? MOST_COLUMNS : 1))
        return number;
    if (value <= INT32_MAX)
        return "2";
    return value <= (double)INT64_MAX ? "2222222222" : "2.0";
}

// Whether token `index` is a keyword after which a value can start.
static bool precedes_value(const struct statement *statement, size_t index) {
    static const char *const keywords[] = {
        "all",     "and",       "asymmetric", "between", "both",     "by",        "case",     "content",
        "default", "distinct",  "document",   "else",    "escape",   "for",       "from",     "groups",
        "having",  "ilike",     "in",         "leading", "like",     "not",       "on",       "operator",
        "or",      "passing",   "placing",    "range",   "ref",      "returning", "rows",     "select",
        "similar", "symmetric", "then",       "to",      "trailing", "value",     "variadic", "version",
        "when",    "where",     NULL};
    return statement_has_any(statement, index, keywords) ||
           (statement_has(statement, index, "zone") && statement_has(statement, index - 2, "at"));
}

// The first token of the type in `timestamp(3) with time zone '...'`; `literal` if no type stands before it.
static size_t find_type(const struct masking *masking, size_t literal) {
    static const char *const sequels[] = {"precision", "varying", NULL};
    const struct statement *statement = masking->statement;
    size_t at = literal - 1;
    if (statement_has(statement, at, "zone") && !precedes_value(statement, at))
        at -= 3;
    if (statement_has(statement, at, ")"))
        at = masking->opening[statement->tokens[at].depth + 1] - 1;
    if (!span_has_name(statement, at) || precedes_value(statement, at))
        return literal;
    at -= statement_has_any(statement, at, sequels);
    at -= statement_has(statement, at - 1, "national");
    while (statement_has(statement, at - 1, "."))
        at -= 2;
    return at < literal ? at : literal;
}

static bool is_argument_of(const struct masking *masking, size_t index, const char *function) {
    int depth = masking->statement->tokens[index].depth;
    return depth > 0 && statement_has(masking->statement, masking->opening[depth] - 1, function);
}

// A bare NULL gets its type from its place, just as a string does.
static const char *mask_string(const struct masking *masking, size_t index) {
    static const char *const counts[] = {"limit", "offset", "first", "next", NULL};
    const struct statement *statement = masking->statement;
    int prefix = tolower((unsigned char)*masking->texts[index]);
    if (index > 0 && statement->tokens[index - 1].kind == TOKEN_LITERAL)
        return ""; // the string before it goes on
    if (statement_has_any(statement, index - 1, counts))
        return "'2'";
    if (statement_has(statement, index - 1, "path") || statement_has(statement, index - 1, "uescape") ||
        (statement_has(statement, index - 1, ",") && is_argument_of(masking, index, "json_table")) ||
        (statement_has(statement, index - 1, "(") && is_argument_of(masking, index, "extract") &&
         statement_has(statement, index + 1, "from")))
        return "'$'";
    if (prefix == 'b' || prefix == 'x')
        return "B''";
    if (prefix == 'n')
        return "N''";
    if (prefix == 'u' && statement_has(statement, index + 1, "uescape"))
        return "U&''";
    size_t type = find_type(masking, index);
    if (type == index)
        return "NULL";
    masking->texts[type] = scope_format(masking->scope, "NULL::%s", masking->texts[type]);
    return "";
}

static void follow_clauses(struct masking *masking, size_t index) {
    static const char *const endings[] = {"select", "from", "having",    "limit",
                                          "offset", "on",   "returning", NULL};
    static const char *const groupings[] = {"by", ",", "(", "rollup", "cube", "sets", NULL};
    const struct statement *statement = masking->statement;
    int depth = statement->tokens[index].depth;
    if (statement_has(statement, index, "by"))
        masking->lists_positions[depth] = true;
    if (statement_has_any(statement, index, endings))
        masking->lists_positions[depth] = false;
    if (!statement_has(statement, index, "(") && !statement_has(statement, index, "["))
        return;
    masking->opening[depth + 1] = index;
    masking->lists_positions[depth + 1] =
        statement_has(statement, index - 2, "distinct") ||
        (masking->lists_positions[depth] && statement_has_any(statement, index - 1, groupings));
}

// The masked text of a list's item; NULL if the item uses a column, a function or a placeholder.
static const char *constant_text(const struct masking *masking, struct span item) {
    static const char *const constants[] = {"null", "true", "false", "array", NULL};
    const struct statement *statement = masking->statement;
    struct text text = {.scope = masking->scope};
    for (size_t i = item.first; i < item.end; i++) {
        enum token_kind kind = statement->tokens[i].kind;
        if (kind != TOKEN_LITERAL && kind != TOKEN_SYMBOL && !statement_has_any(statement, i, constants) &&
            !statement_has(statement, i - 1, "::"))
            return NULL;
        text_add(&text, masking->texts[i]);
    }
    return text_string(&text);
}

// A query tree takes a hundred bytes for each token. The second item stays, as `id IN (2)` names one row.
static void drop_repeats(const struct masking *masking, struct span list) {
    struct spans items = span_split(masking->scope, masking->statement, list);
    json_t *seen = scope_json(masking->scope, json_object());
    for (size_t i = 1; i < items.count; i++) {
        const char *text = constant_text(masking, items.items[i]);
        if (!text)
            continue;
        for (size_t at = items.items[i].first - 1; json_object_get(seen, text) && at < items.items[i].end;
             at++)
            masking->texts[at] = "";
        json_object_set_new(seen, text, json_true());
    }
}

static void shrink_list(const struct masking *masking, size_t keyword) {
    const struct statement *statement = masking->statement;
    size_t bracket = keyword + 1;
    if (statement_has(statement, keyword, "values") && statement_has(statement, bracket, "(")) {
        size_t end = span_step(statement, bracket);
        while (statement_has(statement, end, ",") && statement_has(statement, end + 1, "("))
            end = span_step(statement, end + 1);
        drop_repeats(masking, (struct span){bracket, end});
    } else if ((statement_has(statement, keyword, "in") && statement_has(statement, bracket, "(") &&
                !span_has_name(statement, bracket + 1)) ||
               (statement_has(statement, keyword, "array") && statement_has(statement, bracket, "["))) {
        drop_repeats(masking, span_inside(statement, bracket));
    }
}

static struct statement join_tokens(const struct masking *masking) {
    const struct statement *statement = masking->statement;
    struct statement masked = *statement;
    struct text text = {.scope = masking->scope};
    masked.tokens = scope_alloc(masking->scope, statement->count * sizeof *masked.tokens);
    for (size_t i = 0; i < statement->count; i++) {
        bool is_literal = statement->tokens[i].kind == TOKEN_LITERAL && *masking->texts[i];
        if (i)
            statement_add_gap(&text, statement, i);
        text_add(&text, is_literal ? " " : "");
        masked.tokens[i] = statement->tokens[i];
        masked.tokens[i].start = text.length;
        masked.tokens[i].length = strlen(masking->texts[i]);
        text_add(&text, masking->texts[i]);
        text_add(&text, is_literal ? " " : "");
    }
    masked.text = text_string(&text);
    return masked;
}

struct statement statement_masked(struct scope *scope, const struct statement *statement) {
    struct masking masking = {.scope = scope, .statement = statement};
    masking.texts = scope_alloc(scope, statement->count * sizeof *masking.texts);
    for (size_t i = 0; i < statement->count; i++) {
        const char *text = masking.texts[i] = statement_slice(scope, statement, i, i + 1);
        follow_clauses(&masking, i);
        if (statement->tokens[i].kind != TOKEN_LITERAL)
            continue;
        if (isdigit((unsigned char)*text) || *text == '.')
            masking.texts[i] = mask_number(&masking, i);
        else
            masking.texts[i] = mask_string(&masking, i);
    }
    for (size_t i = 0; i < statement->count; i++)
        shrink_list(&masking, i);
    return join_tokens(&masking);
}
