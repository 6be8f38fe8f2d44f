#include "job/gather.h"

#include <string.h>

// PostgreSQL would take a no-break space for part of a name.
static void blank_wide_spaces(char *from, const char *until) {
    for (; from < until; from++)
        if ((unsigned char)*from >= 0x80)
            memset(from, ' ', lexer_space(from));
}

bool gather_end(struct gather *gather, struct statements *out) {
    const struct lexer *lexer = gather->lexer;
    struct token *tokens = gather->tokens;
    if (!gather->count)
        return true;
    if (gather->depth) {
        const struct token *open = &tokens[gather->open[gather->depth - 1]];
        return fail_at(lexer->scope, lexer->file, open->line, "this \"%s\" is never closed", open->name);
    }
    size_t start = tokens[0].start;
    const struct token *last = &tokens[gather->count - 1];
    char *text = scope_copy_bytes(lexer->scope, lexer->text + start, last->start + last->length - start);
    for (size_t i = 0; i < gather->count; i++) {
        tokens[i].start -= start;
        if (i)
            blank_wide_spaces(text + tokens[i - 1].start + tokens[i - 1].length, text + tokens[i].start);
    }
    *SCOPE_PUSH(lexer->scope, out->items, out->count) =
        (struct statement){.text = text, .line = tokens[0].line, .tokens = tokens, .count = gather->count};
    gather->count = 0;
    return true;
}

bool gather_token(struct gather *gather, struct token token, struct statements *out) {
    const struct lexer *lexer = gather->lexer;
    int symbol = token.kind == TOKEN_SYMBOL ? token.name[0] : 0;
    if (symbol == ';')
        return gather_end(gather, out);
    if (symbol == ')' || symbol == ']') {
        int partner = symbol == ')' ? '(' : '[';
        if (!gather->depth || gather->tokens[gather->open[--gather->depth]].name[0] != partner)
            return fail_at(lexer->scope, lexer->file, token.line, "this \"%c\" has no \"%c\" to close",
                           symbol, partner);
    }
    token.depth = gather->depth;
    if (symbol == '(' || symbol == '[') {
        if (gather->depth == JOB_MOST_BRACKET_DEPTH)
            return fail_at(lexer->scope, lexer->file, token.line, "brackets are nested more than %d deep",
                           JOB_MOST_BRACKET_DEPTH);
        gather->open[gather->depth++] = gather->count;
    }
    *SCOPE_PUSH(lexer->scope, gather->tokens, gather->count) = token;
    return true;
}
