// backfill.enqueue reads a job in PL/pgSQL. On random text it must find the statements that the programs
// find.
#include "sql/statement.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(sql_lexer_property);

static const char *const pieces[] = {
    " ",         " ",       "\n", "\r\n",    "\xC2\xA0", ";",   ";",   ",",          "'",          "''",
    "'a;b'",     "E'\\';'", "e",  "\"",      "\"x;\"",   "$$",  "$a$", "$a$;$$ $a$", "$",          "--",
    "-- it's\n", "/*",      "*/", "/* ; */", "/",        "*",   "-",   ":",          "::",         ":n",
    ":'n'",      ":\"N\"",  "a",  "é",       "7",        "x$y", "(a)", "[a]",        "(1), (2.5)",
};

static const char *random_text(unsigned *seed) {
    struct text text = {.scope = &test_scope};
    for (int count = 1 + rand_r(seed) % 12; count > 0; count--)
        text_add(&text, pieces[(size_t)rand_r(seed) % COUNT_OF(pieces)]);
    return text_string(&text);
}

// No SQL has one.
static bool has_lone_dollar(struct statements statements) {
    for (size_t i = 0; i < statements.count; i++)
        for (size_t at = 0; at < statements.items[i].count; at++)
            if (statement_has(&statements.items[i], at, "$"))
                return true;
    return false;
}

// Each statement's tokens run together, without white space and with each placeholder in angle brackets.
static const char *outline(struct statements statements) {
    struct text text = {.scope = &test_scope};
    for (const struct statement *statement = statements.items;
         statement < statements.items + statements.count; statement++) {
        for (size_t i = 0; i < statement->count; i++) {
            const char *token = statement_slice(&test_scope, statement, i, i + 1);
            if (statement->tokens[i].kind == TOKEN_VALUE || statement->tokens[i].kind == TOKEN_IDENTIFIER)
                token = formatted("<%s>", token);
            text_add(&text, token);
        }
        text_add(&text, "|");
    }
    return text_string(&text);
}

static const char comparison[] =
    "SELECT regexp_replace(coalesce(string_agg(statement || '|', '' ORDER BY place), ''), '\\s', '', 'g')"
    "     = regexp_replace($text$%s$text$, '\\s', '', 'g')"
    " FROM backfill.job_parts($text$%s $text$) WITH ORDINALITY part (word, value, tokens, kinds, place), LATERAL ("
    "   SELECT string_agg(CASE kind WHEN 'placeholder' THEN '<' || token || '>' ELSE token END, '') AS statement"
    "   FROM unnest(tokens, kinds) each (token, kind)) joined";

Test(sql_lexer_property, the_function_and_the_programs_cut_text_alike) {
    db_exec(backfillctl("schema").out);
    unsigned seed = (unsigned)variable_number("PROPERTY_SEED", 1);
    for (int64_t left = variable_number("PROPERTY_ROUNDS", 1000); left > 0;) {
        const char *text = random_text(&seed);
        struct statements statements;
        bool readable = statements_read(&test_scope, NULL, 1, text, &statements);
        scope_clear_error(&test_scope);
        if (!readable || has_lone_dollar(statements))
            continue;
        const char *expected = outline(statements);
        cr_assert(text_equal(db_value(formatted(comparison, expected, text)), "t"), "%s\nshould give: %s",
                  text, expected);
        left--;
    }
}
