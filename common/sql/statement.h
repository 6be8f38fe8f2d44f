// SQL text as tokens, with psql-like placeholders. No I/O, and no knowledge of the grammar.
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

// Splits `text`, whose first line is `line` of `file`. Errors are ERROR_USAGE and open with "FILE:LINE: ":
// an unclosed string, comment or bracket, a $1 parameter, a psql backslash command.
bool statements_read(struct scope *scope, const char *file, int line, const char *text,
                     struct statements *out);

// Whether token `index` exists and is this keyword (give it in lower case) or symbol.
bool statement_has(const struct statement *statement, size_t index, const char *word);
// Whether it holds the placeholder :name or :'name'.
bool statement_uses(const struct statement *statement, const char *name);
// The text from token `first` up to, not including, token `end`.
const char *statement_slice(struct scope *scope, const struct statement *statement, size_t first, size_t end);
// Like statement_has, but not where the word is a name: after a dot or AS.
bool statement_has_keyword(const struct statement *statement, size_t index, const char *word);
// Whether token `index` is any of these keywords or symbols. The list ends with NULL.
bool statement_has_any(const struct statement *statement, size_t index, const char *const *words);
// The first use of the placeholder :name or :'name', or NULL.
const struct token *statement_find(const struct statement *statement, const char *name);
// Adds what divides token `index` from the one before it: nothing, a space, or its line ends.
void statement_add_gap(struct text *text, const struct statement *statement, size_t index);
