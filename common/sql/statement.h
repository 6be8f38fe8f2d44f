// Reads statements, and asks about their tokens. No I/O, and no knowledge of the grammar.
#pragma once

#include "sql/token.h"

// Splits `text`, whose first line is `line` of `file`. Errors are ERROR_USAGE and open with "FILE:LINE: ":
// an unclosed string, comment or bracket, a $1 parameter, a psql backslash command.
bool statements_read(struct scope *scope, const char *file, int line, const char *text,
                     struct statements *out);
// The last part of a qualified name such as app."Users", without its quotes; NULL if it is no name.
const char *statement_last_name(struct scope *scope, const char *qualified);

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
