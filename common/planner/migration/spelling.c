#include "planner/migration/spelling.h"

#include "pg/sql.h"
#include "sql/identifier.h"
#include "sql/lexer.h"
#include "sql/span.h"

#include <string.h>

static const struct spelling *find_real(const struct spellings *spellings, const char *schema,
                                        const char *name) {
    for (const struct spelling *known = spellings->items; known < spellings->items + spellings->count;
         known++)
        if (text_equal(known->name, name) && text_equal(known->schema, schema))
            return known;
    return NULL;
}

const struct spelling *spellings_find(const struct spellings *spellings, const char *shadow) {
    for (size_t i = 0; i < spellings->count; i++)
        if (text_equal(spellings->items[i].shadow, shadow))
            return &spellings->items[i];
    return NULL;
}

const char *spellings_add(struct spellings *spellings, const char *schema, const char *name) {
    const struct spelling *known = find_real(spellings, schema, name);
    if (known)
        return known->shadow;
    const char *shadow = name;
    if (spellings_find(spellings, name))
        shadow = identifier_truncate(scope_format(spellings->scope, "%s.%s", schema, name));
    *SCOPE_PUSH(spellings->scope, spellings->items, spellings->count) =
        (struct spelling){schema, name, shadow};
    return shadow;
}

const char *spellings_real(const struct spellings *spellings, const char *shadow) {
    struct scope *scope = spellings->scope;
    const struct spelling *known = spellings_find(spellings, shadow);
    return scope_format(scope, "%s.%s", sql_name(scope, known->schema), sql_name(scope, known->name));
}

// Semicolons are tokens too, as a function's body has them.
static struct statement tokens_of(struct scope *scope, const char *sql) {
    struct lexer lexer = {.scope = scope, .text = sql, .allows_parameters = true};
    struct statement all = {.text = sql};
    struct token token;
    for (enum lexeme lexeme;
         (lexeme = lexer_next(&lexer, &token)) == LEXEME_TOKEN || lexeme == LEXEME_COMMENT;)
        if (lexeme == LEXEME_TOKEN)
            *SCOPE_PUSH(scope, all.tokens, all.count) = token;
    return all;
}

static bool is_qualified_name(const struct statement *sql, size_t at) {
    return span_has_name(sql, at) && statement_has(sql, at + 1, ".") && span_has_name(sql, at + 2) &&
           !statement_has(sql, at - 1, ".");
}

// 'posts_id_seq'::regclass, or setval('posts_id_seq', 1)
static bool is_name_in_quotes(const struct statement *sql, size_t at) {
    static const char *const functions[] = {"nextval", "setval", NULL};
    return sql->text[sql->tokens[at].start] == '\'' &&
           (statement_has(sql, at + 2, "regclass") || statement_has_any(sql, at - 2, functions));
}

// Gives what replaces the tokens from `at` up to `*end`, or NULL.
typedef const char *respeller(const struct spellings *spellings, const struct statement *sql, size_t at,
                              size_t *end);

static const char *respell(const struct spellings *spellings, const char *text, respeller *replace) {
    struct scope *scope = spellings->scope;
    struct statement sql = tokens_of(scope, text);
    struct text out = {.scope = scope};
    size_t copied = 0;
    for (size_t at = 0, end = 1; at < sql.count; at = end++) {
        const char *token = text + sql.tokens[at].start;
        size_t length = sql.tokens[at].length;
        size_t quote = strlen(spellings->quote);
        const char *replacement;
        if (is_name_in_quotes(&sql, at))
            replacement =
                sql_literal(scope, respell(spellings, lexer_unquote(scope, token, length), replace));
        else if (text_starts_with(token, spellings->quote))
            replacement = scope_format(
                scope, "%1$s%2$s%1$s", spellings->quote,
                respell(spellings, scope_copy_bytes(scope, token + quote, length - 2 * quote), replace));
        else
            replacement = replace(spellings, &sql, at, &end);
        if (!replacement)
            continue;
        text_add_bytes(&out, text + copied, sql.tokens[at].start - copied);
        text_add(&out, replacement);
        copied = sql.tokens[end - 1].start + sql.tokens[end - 1].length;
    }
    text_add(&out, text + copied);
    return text_string(&out);
}

static const char *name_copy(const struct spellings *spellings, const struct statement *sql, size_t at,
                             size_t *end) {
    if (!is_qualified_name(sql, at))
        return NULL;
    const struct spelling *known = find_real(spellings, sql->tokens[at].name, sql->tokens[at + 2].name);
    if (!known)
        return NULL;
    *end = at + 3;
    return scope_format(spellings->scope, "pg_temp.%s", sql_name(spellings->scope, known->shadow));
}

// Where the name of a type or a relation stands without its schema.
static bool names_object(const struct statement *sql, size_t at) {
    static const char *const before[] = {"::", "references", NULL};
    bool is_whole = at == 0 && (sql->count == 1 || (sql->count == 3 && statement_has(sql, 1, "[")));
    return span_has_name(sql, at) && !statement_has(sql, at + 1, ".") &&
           (is_whole || statement_has_any(sql, at - 1, before));
}

static const char *name_real(const struct spellings *spellings, const struct statement *sql, size_t at,
                             size_t *end) {
    bool is_qualified = is_qualified_name(sql, at) && text_starts_with(sql->tokens[at].name, "pg_temp");
    size_t name = is_qualified ? at + 2 : at;
    if (!(is_qualified || names_object(sql, at)) || !spellings_find(spellings, sql->tokens[name].name))
        return NULL;
    *end = name + 1;
    return spellings_real(spellings, sql->tokens[name].name);
}

const char *spellings_to_shadow(const struct spellings *spellings, const char *sql) {
    return respell(spellings, sql, name_copy);
}

const char *spellings_to_real(const struct spellings *spellings, const char *printed) {
    return printed ? respell(spellings, printed, name_real) : NULL;
}
