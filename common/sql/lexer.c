#include "sql/lexer.h"

#include "sql/identifier.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum {
    LONGEST_OPERATOR = 63
};

void lexer_set_error(struct scope *scope, const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *message = text_printable(scope, scope_vformat(scope, format, arguments));
    va_end(arguments);
    scope_set_error(scope, ERROR_USAGE, "%s", message);
    if (file && line)
        scope_prefix_error(scope, "%s:%d", text_printable(scope, file), line);
    else if (file)
        scope_prefix_error(scope, "%s", text_printable(scope, file));
}

size_t lexer_space(const char *at) {
    static const char *const wide[] = {"\u00A0", "\u202F", "\u200B", "\u3000", "\uFEFF"};
    if ((unsigned char)*at < 0x80)
        return *at == ' ' || (*at >= '\t' && *at <= '\r');
    for (size_t i = 0; i < COUNT_OF(wide); i++)
        if (text_starts_with(at, wide[i]))
            return strlen(wide[i]);
    return 0;
}

char *lexer_trim(struct scope *scope, const char *bytes, size_t length) {
    char *copy = scope_copy_bytes(scope, bytes, length);
    while (lexer_space(copy))
        copy += lexer_space(copy);
    char *end = copy;
    for (char *at = copy; *at;) {
        if (lexer_space(at))
            at += lexer_space(at);
        else
            end = ++at;
    }
    *end = '\0';
    return copy;
}

static size_t quoted_length(const char *at, bool backslashes) {
    for (size_t i = 1; at[i]; i++) {
        if (at[i] == *at && at[i + 1] != *at)
            return i + 1;
        if (at[i] == *at || (backslashes && at[i] == '\\' && at[i + 1]))
            i++;
    }
    return 0;
}

size_t lexer_quoted_length(const char *at) {
    return quoted_length(at, false);
}

char *lexer_unquote(struct scope *scope, const char *at, size_t length) {
    char *plain = scope_alloc(scope, length);
    for (size_t i = 1, used = 0; i + 1 < length; i++) {
        plain[used++] = at[i];
        if (at[i] == *at)
            i++;
    }
    return plain;
}

static bool starts_word(const char *at) {
    unsigned char byte = (unsigned char)*at;
    if (byte >= 0x80)
        return !lexer_space(at);
    return isalpha(byte) || byte == '_';
}

static size_t word_length(const char *at, bool dollars) {
    size_t length = 0;
    while (starts_word(at + length) || isdigit((unsigned char)at[length]) || (dollars && at[length] == '$'))
        length++;
    return length;
}

static size_t number_length(const char *at) {
    size_t length = strspn(at, "0123456789.");
    if (tolower((unsigned char)at[length]) != 'e')
        return length;
    size_t exponent = length + 1 + (at[length + 1] == '+' || at[length + 1] == '-');
    if (!isdigit((unsigned char)at[exponent]))
        return length;
    return exponent + strspn(at + exponent, "0123456789");
}

static bool starts_comment(const char *at) {
    return (at[0] == '-' && at[1] == '-') || (at[0] == '/' && at[1] == '*');
}

// As in PostgreSQL, a last + or - belongs to the next operand (x=-1) unless the operator is an unusual one.
static size_t symbol_length(const char *at) {
    if (*at == ':')
        return 1 + (at[1] == ':' || at[1] == '=');
    size_t length = 0;
    bool unusual = false;
    for (; length < LONGEST_OPERATOR && at[length] && !starts_comment(at + length); length++) {
        if (strchr("~!@#%^&|`?", at[length]))
            unusual = true;
        else if (!strchr("+-*/<>=", at[length]))
            break;
    }
    while (length > 1 && !unusual && strchr("+-", at[length - 1]))
        length--;
    return length ? length : 1;
}

// The functions below give 0 for what is never closed.

static size_t comment_length(const char *at) {
    if (*at != '/')
        return strcspn(at, "\r\n");
    size_t depth = 0;
    for (size_t i = 0; at[i]; i++) {
        if (at[i] == '/' && at[i + 1] == '*') {
            depth++;
            i++;
        } else if (at[i] == '*' && at[i + 1] == '/') {
            if (--depth == 0)
                return i + 2;
            i++;
        }
    }
    return 0;
}

// A string that goes on in new quotes on a later line keeps its backslash escapes.
static size_t escape_string_length(const char *at) {
    for (size_t length = 1;;) {
        size_t part = quoted_length(at + length, true);
        if (!part)
            return 0;
        length += part;
        size_t gap = strspn(at + length, " \t\r\n");
        if (at[length + gap] != '\'' || !memchr(at + length, '\n', gap))
            return length;
        length += gap;
    }
}

static size_t dollar_string_length(const char *at, size_t tag_length) {
    for (const char *close = strchr(at + tag_length, '$'); close; close = strchr(close + 1, '$'))
        if (strncmp(close, at, tag_length) == 0)
            return (size_t)(close - at) + tag_length;
    return 0;
}

// The length of what stands before the quote of B'', N'', X'', U&'', U&"", :'' or :"".
static size_t quote_prefix(const char *at, bool placeholder) {
    if (placeholder)
        return 1;
    if (tolower((unsigned char)*at) == 'u' && at[1] == '&')
        return 2;
    return strchr("bBnNxX", *at) && at[1] == '\'';
}

// Takes a `UESCAPE '!'` that follows into the token. Gives the escape character.
static char read_uescape(const char *at, struct token *token) {
    static const char spaces[] = " \t\r\n";
    const char *keyword = at + token->length + strspn(at + token->length, spaces);
    if (strncasecmp(keyword, "uescape", strlen("uescape")) != 0)
        return '\\';
    const char *quote = keyword + strlen("uescape");
    quote += strspn(quote, spaces);
    if (*quote != '\'' || lexer_quoted_length(quote) != 3)
        return '\\';
    token->length = (size_t)(quote + 3 - at);
    return quote[1];
}

static void read_quoted(struct scope *scope, const char *at, size_t prefix, struct token *token) {
    size_t length = lexer_quoted_length(at + prefix);
    if (length)
        token->length = prefix + length;
    if (*at == ':')
        token->kind = at[prefix] == '"' ? TOKEN_IDENTIFIER : TOKEN_VALUE;
    else if (at[prefix] == '"')
        token->kind = TOKEN_QUOTED_NAME;
    if (token->kind == TOKEN_LITERAL || !length)
        return;
    char *name = lexer_unquote(scope, at + prefix, length);
    if (prefix == strlen("U&"))
        name = identifier_unescape(scope, name, read_uescape(at, token));
    token->name = token->kind == TOKEN_QUOTED_NAME ? identifier_truncate(name) : name;
}

static void read_word(struct scope *scope, const char *at, size_t prefix, struct token *token) {
    size_t length = word_length(at + prefix, true);
    char *name = scope_copy_bytes(scope, at + prefix, length);
    for (char *letter = name; *letter; letter++)
        if (*letter >= 'A' && *letter <= 'Z')
            *letter += 'a' - 'A';
    token->kind = prefix ? TOKEN_VALUE : TOKEN_WORD;
    token->length = prefix + length;
    token->name = prefix ? name : identifier_truncate(name);
}

static void read_token(const struct lexer *lexer, const char *at, struct token *token) {
    bool placeholder = *at == ':' && !lexer->after_operand;
    size_t prefix = quote_prefix(at, placeholder);
    size_t tag = *at == '$' ? word_length(at + 1, false) + 1 : 0;
    if (at[prefix] == '\'' || at[prefix] == '"') {
        read_quoted(lexer->scope, at, prefix, token);
    } else if (tolower((unsigned char)*at) == 'e' && at[1] == '\'') {
        token->length = escape_string_length(at);
    } else if (starts_word(at + placeholder)) {
        read_word(lexer->scope, at, placeholder, token);
    } else if (isdigit((unsigned char)at[*at == '.'])) {
        token->length = number_length(at);
    } else if (tag && at[tag] == '$') {
        token->length = dollar_string_length(at, tag + 1);
    } else {
        token->kind = TOKEN_SYMBOL;
        token->length = symbol_length(at);
        token->name = scope_copy_bytes(lexer->scope, at, token->length);
    }
}

static bool is_command(const char *at, const char *command) {
    size_t length = strlen(command);
    return strncmp(at, command, length) == 0 && (!at[length] || lexer_space(at + length));
}

// One of psql's commands that only change what it prints or when it stops.
static bool starts_idle_command(const char *at) {
    static const char *const commands[] = {"\\timing",
                                           "\\echo",
                                           "\\qecho",
                                           "\\warn",
                                           "\\pset",
                                           "\\x",
                                           "\\t",
                                           "\\a",
                                           "\\restrict",
                                           "\\unrestrict",
                                           "\\set ON_ERROR_STOP",
                                           "\\unset ON_ERROR_STOP",
                                           "\\set ECHO",
                                           "\\set QUIET",
                                           "\\set VERBOSITY"};
    if (*at != '\\' || at[1 + strcspn(at + 1, "\\\n")] == '\\')
        return false;
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        if (is_command(at, commands[i]))
            return true;
    return false;
}

// Why the token cannot be taken, or NULL.
static const char *fault_of(const struct lexer *lexer, const char *at, const struct token *token) {
    if (is_command(at, "\\set"))
        return "psql's variables do not work here; write a line \"-- @arg NAME TYPE = VALUE\", and keep :NAME";
    if (*at == '\\')
        return "this backslash command of psql does not work here; remove it, and end statements with \";\"";
    if (iscntrl((unsigned char)*at))
        return "this line holds a control character, such as a terminal's colour code; remove it";
    if (*at == '$' && isdigit((unsigned char)at[1]) && !lexer->allows_parameters)
        return "numbered parameters such as $1 do not work here; declare an @arg and write :name";
    if (token->length)
        return NULL;
    if (*at == '/')
        return "the comment that starts here is never closed";
    if (token->kind == TOKEN_LITERAL)
        return "the string that starts here is never closed";
    return "the quoted name that starts here is never closed";
}

static void advance(struct lexer *lexer, size_t length) {
    for (; length; length--)
        lexer->line += lexer->text[lexer->at++] == '\n';
}

enum lexeme lexer_next(struct lexer *lexer, struct token *out) {
    for (size_t space; (space = lexer_space(lexer->text + lexer->at)) > 0; lexer->after_operand = false)
        advance(lexer, space);
    const char *at = lexer->text + lexer->at;
    if (!*at)
        return LEXEME_END;

    *out = (struct token){.kind = TOKEN_LITERAL, .start = lexer->at, .line = lexer->line, .name = ""};
    bool comment = starts_comment(at) || starts_idle_command(at);
    if (comment)
        out->length = comment_length(at);
    else
        read_token(lexer, at, out);
    const char *fault = comment && out->length ? NULL : fault_of(lexer, at, out);
    if (fault) {
        lexer_set_error(lexer->scope, lexer->file, lexer->line, "%s", fault);
        return LEXEME_ERROR;
    }
    advance(lexer, out->length);
    lexer->after_operand = !comment && (out->kind != TOKEN_SYMBOL || *at == ')' || *at == ']');
    return comment ? LEXEME_COMMENT : LEXEME_TOKEN;
}
