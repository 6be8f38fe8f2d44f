// Gathers a lexer's tokens into statements, and checks their brackets.
#pragma once

#include "job/lexer.h"
#include "job/limits.h"

// Start with `struct gather gather = {.lexer = &lexer}`.
struct gather {
    const struct lexer *lexer;
    struct token *tokens; // of the statement in hand
    size_t count;
    size_t open[JOB_MOST_BRACKET_DEPTH]; // its open brackets, as indexes of `tokens`
    int depth;
};

// A semicolon ends the statement in hand.
bool gather_token(struct gather *gather, struct token token, struct statements *out);
// Appends the statement in hand, if there is one, to `out`.
bool gather_end(struct gather *gather, struct statements *out);
