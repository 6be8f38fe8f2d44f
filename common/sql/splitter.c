#include "sql/splitter.h"

#include "sql/statement.h"

#include <string.h>

// PostgreSQL would take a no-break space for part of a name.
static void blank_wide_spaces(char *from, const char *until) {
    for (; from < until; from++)
        if ((unsigned char)*from >= 0x80)
            memset(from, ' ', lexer_space(from));
}

bool splitter_end(struct splitter *splitter, struct statements *out) {
    const struct lexer *lexer = splitter->lexer;
    struct token *tokens = splitter->tokens;
    if (!splitter->count)
        return true;
    if (splitter->depth) {
        const struct token *open = &tokens[splitter->open[splitter->depth - 1]];
        return fail_at(lexer->scope, lexer->file, open->line, "this \"%s\" is never closed", open->name);
    }
    size_t start = tokens[0].start;
    const struct token *last = &tokens[splitter->count - 1];
    char *text = scope_copy_bytes(lexer->scope, lexer->text + start, last->start + last->length - start);
    for (size_t i = 0; i < splitter->count; i++) {
        tokens[i].start -= start;
        if (i)
            blank_wide_spaces(text + tokens[i - 1].start + tokens[i - 1].length, text + tokens[i].start);
    }
    *SCOPE_PUSH(lexer->scope, out->items, out->count) =
        (struct statement){.text = text, .line = tokens[0].line, .tokens = tokens, .count = splitter->count};
    splitter->count = 0;
    return true;
}

// Between BEGIN ATOMIC and its END, semicolons part the statements of a function's body.
static bool is_in_body(const struct splitter *splitter) {
    struct statement so_far = {.tokens = splitter->tokens, .count = splitter->count};
    int depth = 0;
    for (size_t i = 0; statement_has(&so_far, 0, "create") && i < so_far.count; i++) {
        depth += statement_has(&so_far, i, "begin") && statement_has(&so_far, i + 1, "atomic");
        if (depth)
            depth += statement_has_keyword(&so_far, i, "case") - statement_has_keyword(&so_far, i, "end");
    }
    return depth > 0;
}

bool splitter_add(struct splitter *splitter, struct token token, struct statements *out) {
    const struct lexer *lexer = splitter->lexer;
    int symbol = token.kind == TOKEN_SYMBOL ? token.name[0] : 0;
    if (symbol == ';' && !is_in_body(splitter))
        return splitter_end(splitter, out);
    if (symbol == ')' || symbol == ']') {
        int partner = symbol == ')' ? '(' : '[';
        if (!splitter->depth || splitter->tokens[splitter->open[--splitter->depth]].name[0] != partner)
            return fail_at(lexer->scope, lexer->file, token.line, "this \"%c\" has no \"%c\" to close",
                           symbol, partner);
    }
    token.depth = splitter->depth;
    if (symbol == '(' || symbol == '[') {
        if (splitter->depth == SQL_MOST_BRACKET_DEPTH)
            return fail_at(lexer->scope, lexer->file, token.line, "brackets are nested more than %d deep",
                           SQL_MOST_BRACKET_DEPTH);
        splitter->open[splitter->depth++] = splitter->count;
    }
    *SCOPE_PUSH(lexer->scope, splitter->tokens, splitter->count) = token;
    return true;
}
