// Reads statements, and asks about their tokens. No I/O, and no knowledge of the grammar.
#pragma once

#include "sql/token.h"

// Splits `text`, whose first line is `line` of `file`. Errors are ERROR_USAGE and open with "FILE:LINE: ":
// an unclosed string, comment or bracket, a $1 parameter, a psql backslash command.
bool statements_read(struct scope *scope, const char *file, int line, const char *text,
                     struct statements *out);
// The same for text that PostgreSQL has taken, such as a function's body, which may hold $1. Sets no error.
bool statements_read_code(struct scope *scope, const char *text, struct statements *out);
// The last part of a qualified name such as app."Users", without its quotes; NULL if it is no name.
const char *statement_last_name(struct scope *scope, const char *qualified);
// A qualified name as regclass reads it, which is without U&"...".
const char *statement_unescaped_name(struct scope *scope, const char *qualified);

// Whether token `index` exists and is this keyword (give it in lower case) or symbol.
bool statement_has(const struct statement *statement, size_t index, const char *word);
bool token_is_batch(const struct token *token);
// :batch, :keys or :rows.
bool token_is_reserved(const struct token *token);
// Whether it holds the placeholder :name or :'name'.
bool statement_uses(const struct statement *statement, const char *name);
// The text from token `first` up to, not including, token `end`.
const char *statement_slice(struct scope *scope, const struct statement *statement, size_t first, size_t end);
// What stands between the quotes of the string at token `index`. Backslash escapes stay as they are.
const char *statement_string(struct scope *scope, const struct statement *statement, size_t index);
// Like statement_has, but not where the word is a name: after a dot or AS.
bool statement_has_keyword(const struct statement *statement, size_t index, const char *word);
// Whether token `index` is any of these keywords or symbols. The list ends with NULL.
bool statement_has_any(const struct statement *statement, size_t index, const char *const *words);
// The first use of the placeholder :name or :'name', or NULL.
const struct token *statement_find(const struct statement *statement, const char *name);
// Adds what divides token `index` from the one before it: nothing, a space, or its line ends.
void statement_add_gap(struct text *text, const struct statement *statement, size_t index);
