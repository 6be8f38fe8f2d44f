// SQL text as tokens, with psql-like placeholders.
#pragma once

#include "util/text.h"

enum token_kind {
    TOKEN_WORD,        // keyword or bare name; `name` is in lower case
    TOKEN_QUOTED_NAME, // "Name"; `name` is without its quotes
    TOKEN_LITERAL,     // a string of any spelling, or a number
    TOKEN_SYMBOL,      // one of ( ) [ ] , ; . : or a whole operator such as :: or <=; `name` is its text
    TOKEN_VALUE,       // :name or :'name'; `name` is in lower case unless it was quoted
    TOKEN_IDENTIFIER,  // :"name"
};

struct token {
    enum token_kind kind;
    size_t start, length; // bytes of the statement's text
    int line;             // in the file
    int depth;            // brackets open around it; a bracket itself counts as outside
    const char *name;
};

// Comments are not tokens. The text runs from the first token to the last, without the semicolon, so it
// can be put inside other SQL.
struct statement {
    const char *text;
    int line; // of the first token
    struct token *tokens;
    size_t count;
};

struct statements {
    struct statement *items;
    size_t count;
};
