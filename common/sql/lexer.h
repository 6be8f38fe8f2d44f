// Cuts SQL into tokens and comments by PostgreSQL's rules.
#pragma once

#include "sql/token.h"

enum lexeme {
    LEXEME_END,
    LEXEME_TOKEN,
    LEXEME_COMMENT, // or a psql command such as \timing; `start`, `length` and `line` say where
    LEXEME_ERROR,
};

// Set the first group of fields, and leave the rest zero.
struct lexer {
    struct scope *scope;
    const char *file; // NULL: errors name no place
    const char *text;
    int line;
    bool allows_parameters; // $1 is then the symbol $ and a number

    size_t at;
    bool after_operand; // the byte before `at` ends a name, a literal or a bracket
};

enum lexeme lexer_next(struct lexer *lexer, struct token *out);

// The length of the space character at `at`, or 0. No-break and zero-width spaces count: they come with
// text that is copied from a web page.
size_t lexer_space(const char *at);
// A copy without the spaces at either end.
char *lexer_trim(struct scope *scope, const char *bytes, size_t length);
// The length of the quoted text that opens at `at`, in which a quote is doubled; 0 if it is not closed.
size_t lexer_quoted_length(const char *at);
// What that text stands for.
char *lexer_unquote(struct scope *scope, const char *at, size_t length);

// Sets an ERROR_USAGE that opens with "FILE:LINE: ", or "FILE: " for line 0, or with neither for no file.
void lexer_set_error(struct scope *scope, const char *file, int line, const char *format, ...) PRINTF_LIKE(4);
#define fail_at(...) (lexer_set_error(__VA_ARGS__), scope_false())
