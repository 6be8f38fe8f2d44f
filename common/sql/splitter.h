// Splits a lexer's tokens into statements, and checks their brackets.
#pragma once

#include "sql/lexer.h"

enum {
    SQL_MOST_BRACKET_DEPTH = 500
};

// Start with `struct splitter splitter = {.lexer = &lexer}`.
struct splitter {
    const struct lexer *lexer;
    struct token *tokens; // of the statement in hand
    size_t count;
    size_t open[SQL_MOST_BRACKET_DEPTH]; // its open brackets, as indexes of `tokens`
    int depth;
};

// A semicolon ends the statement in hand.
bool splitter_add(struct splitter *splitter, struct token token, struct statements *out);
// Appends the statement in hand, if there is one, to `out`.
bool splitter_end(struct splitter *splitter, struct statements *out);
