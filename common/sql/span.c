#include "sql/span.h"

struct span span_whole(const struct statement *statement) {
    return (struct span){0, statement->count};
}

bool span_is_empty(struct span span) {
    return span.first >= span.end;
}

void spans_add(struct scope *scope, struct spans *spans, struct span span) {
    *SCOPE_PUSH(scope, spans->items, spans->count) = span;
}

size_t span_step(const struct statement *statement, size_t index) {
    size_t next = index + 1;
    if (!statement_has(statement, index, "(") && !statement_has(statement, index, "["))
        return next;
    while (statement->tokens[next].depth > statement->tokens[index].depth)
        next++;
    return next + 1;
}

struct span span_inside(const struct statement *statement, size_t bracket) {
    return (struct span){bracket + 1, span_step(statement, bracket) - 1};
}

bool span_is_bracket(const struct statement *statement, struct span span) {
    return statement_has(statement, span.first, "(") && span_step(statement, span.first) == span.end;
}

size_t span_find(const struct statement *statement, struct span span, const char *word) {
    return span_find_any(statement, span, (const char *const[]){word, NULL});
}

size_t span_find_any(const struct statement *statement, struct span span, const char *const *words) {
    for (size_t i = span.first; i < span.end; i = span_step(statement, i))
        for (const char *const *word = words; *word; word++)
            if (statement_has_keyword(statement, i, *word))
                return i;
    return span.end;
}

struct spans span_split(struct scope *scope, const struct statement *statement, struct span list) {
    struct spans items = {0};
    while (!span_is_empty(list)) {
        size_t comma = span_find(statement, list, ",");
        spans_add(scope, &items, (struct span){list.first, comma});
        list.first = comma + 1;
    }
    return items;
}

bool span_has_name(const struct statement *statement, size_t index) {
    if (index >= statement->count)
        return false;
    enum token_kind kind = statement->tokens[index].kind;
    return kind == TOKEN_WORD || kind == TOKEN_QUOTED_NAME;
}

size_t span_count_name(const struct statement *statement, struct span span, const char *name) {
    size_t count = 0;
    for (size_t i = span.first; i < span.end; i++)
        count += span_has_name(statement, i) && text_equal(statement->tokens[i].name, name);
    return count;
}

const char *span_text(struct scope *scope, const struct statement *statement, struct span span) {
    struct text text = {.scope = scope};
    for (size_t i = span.first; i < span.end && i < statement->count; i++) {
        if (i > span.first)
            statement_add_gap(&text, statement, i);
        text_add_bytes(&text, statement->text + statement->tokens[i].start, statement->tokens[i].length);
    }
    return text_string(&text);
}

const char *span_text_on_one_line(struct scope *scope, const struct statement *statement) {
    struct text text = {.scope = scope};
    for (const struct token *token = statement->tokens; token < statement->tokens + statement->count;
         token++) {
        if (token > statement->tokens && token->start > token[-1].start + token[-1].length)
            text_add(&text, " ");
        text_add_bytes(&text, statement->text + token->start, token->length);
    }
    return text_string(&text);
}
