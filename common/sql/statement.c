#include "sql/statement.h"

#include "sql/splitter.h"

#include <string.h>

static bool read_all(struct lexer lexer, struct statements *out) {
    struct splitter splitter = {.lexer = &lexer};
    *out = (struct statements){0};
    for (;;) {
        struct token token;
        enum lexeme lexeme = lexer_next(&lexer, &token);
        if (lexeme == LEXEME_END)
            return splitter_end(&splitter, out);
        if (lexeme == LEXEME_ERROR || (lexeme == LEXEME_TOKEN && !splitter_add(&splitter, token, out)))
            return false;
    }
}

bool statements_read(struct scope *scope, const char *file, int line, const char *text,
                     struct statements *out) {
    return read_all((struct lexer){.scope = scope, .file = file, .text = text, .line = line}, out);
}

bool statements_read_code(struct scope *scope, const char *text, struct statements *out) {
    bool read = read_all((struct lexer){.scope = scope, .text = text, .allows_parameters = true}, out);
    scope_clear_error(scope);
    return read;
}

const char *statement_last_name(struct scope *scope, const char *qualified) {
    struct statements name;
    if (!statements_read(scope, NULL, 1, qualified, &name) || !name.count)
        return NULL;
    return name.items->tokens[name.items->count - 1].name;
}

const char *statement_unescaped_name(struct scope *scope, const char *qualified) {
    struct statements name;
    if (!strcasestr(qualified, "u&\"") || !statements_read_code(scope, qualified, &name) || name.count != 1)
        return qualified;
    struct text spelling = {.scope = scope};
    for (size_t i = 0; i < name.items->count; i++) {
        const char *quote = statement_has(name.items, i, ".") ? "" : "\"";
        text_add(&spelling, quote);
        for (const char *at = name.items->tokens[i].name; at && *at; at++)
            text_format(&spelling, "%c%s", *at, *at == '"' ? quote : "");
        text_add(&spelling, quote);
    }
    return text_string(&spelling);
}

bool statement_has(const struct statement *statement, size_t index, const char *word) {
    if (index >= statement->count)
        return false;
    const struct token *token = &statement->tokens[index];
    return (token->kind == TOKEN_WORD || token->kind == TOKEN_SYMBOL) && text_equal(token->name, word);
}

bool statement_has_keyword(const struct statement *statement, size_t index, const char *word) {
    return statement_has(statement, index, word) && !statement_has(statement, index - 1, ".") &&
           !statement_has(statement, index - 1, "as");
}

bool statement_has_any(const struct statement *statement, size_t index, const char *const *words) {
    for (; *words; words++)
        if (statement_has(statement, index, *words))
            return true;
    return false;
}

bool token_is_batch(const struct token *token) {
    return token->kind == TOKEN_VALUE && text_equal(token->name, "batch");
}

bool token_is_reserved(const struct token *token) {
    return token_is_batch(token) || (token->kind == TOKEN_VALUE &&
                                     (text_equal(token->name, "keys") || text_equal(token->name, "rows")));
}

const struct token *statement_find(const struct statement *statement, const char *name) {
    for (size_t i = 0; i < statement->count; i++)
        if (statement->tokens[i].kind == TOKEN_VALUE && text_equal(statement->tokens[i].name, name))
            return &statement->tokens[i];
    return NULL;
}

bool statement_uses(const struct statement *statement, const char *name) {
    return statement_find(statement, name) != NULL;
}

const char *statement_slice(struct scope *scope, const struct statement *statement, size_t first,
                            size_t end) {
    if (end > statement->count)
        end = statement->count;
    if (first >= end)
        return "";
    size_t start = statement->tokens[first].start;
    const struct token *last = &statement->tokens[end - 1];
    return scope_copy_bytes(scope, statement->text + start, last->start + last->length - start);
}

const char *statement_string(struct scope *scope, const struct statement *statement, size_t index) {
    const char *text = statement_slice(scope, statement, index, index + 1);
    if (*text == '$') {
        size_t tag_length = strcspn(text + 1, "$") + 2;
        return scope_copy_bytes(scope, text + tag_length, strlen(text) - 2 * tag_length);
    }
    const char *quote = strchr(text, '\'');
    return quote ? lexer_unquote(scope, quote, strlen(quote)) : text;
}

void statement_add_gap(struct text *text, const struct statement *statement, size_t index) {
    const struct token *before = &statement->tokens[index - 1];
    size_t gap = before->start + before->length;
    size_t end = statement->tokens[index].start;
    size_t length = text->length;
    for (size_t at = gap; at < end; at++)
        if (statement->text[at] == '\n')
            text_add(text, "\n");
    if (gap < end && text->length == length)
        text_add(text, " ");
}
