#include "sql/shape.h"
#include "support/check.h"

static struct statements all(const char *sql) {
    struct statements statements;
    cr_assert(statements_read(&test_scope, "f.sql", 1, sql, &statements), "%s", test_scope.error.message);
    return statements;
}

static const struct statement *one(const char *sql) {
    struct statements statements = all(sql);
    cr_assert_eq(statements.count, 1, "%s", sql);
    return statements.items;
}

static const char *placeholders(const char *sql) {
    const struct statement *statement = one(sql);
    struct strings names = {0};
    for (size_t i = 0; i < statement->count; i++) {
        const struct token *token = &statement->tokens[i];
        if (token->kind == TOKEN_VALUE || token->kind == TOKEN_IDENTIFIER)
            strings_add(&test_scope, &names,
                        formatted(token->kind == TOKEN_VALUE ? "%s" : "<%s>", token->name));
    }
    return strings_join(&test_scope, names, " ");
}

static const char *refusal(const char *sql) {
    struct statements statements;
    cr_assert_not(statements_read(&test_scope, "f.sql", 10, sql, &statements), "%s", sql);
    return test_scope.error.message;
}

Test(statement, finds_placeholders) {
    assert_text(placeholders("SELECT :One, :'Two', :\"Th\"\"ree\", (:four)::int, :five::text"),
                "one Two <Th\"ree> four five");
    assert_text(placeholders("SELECT x=:a, x=-:b, x||:c, x<>:d, f(y=>:e), f(y:=:f), a[:g], j?:h"),
                "a b c d e f g h");
    assert_text(placeholders("SELECT :\"s\".:\"t\", '\\', :a, E'\\\\', :b, a$b$, :c, /**/:d"),
                "<s> <t> a b c d");
}

Test(statement, leaves_lookalikes_alone) {
    for (const char **sql = WORDS("':batch'", "'it''s :batch'", "E'\\' :batch'", "e'a'\n'\\' :batch'",
                                  "U&'d\\0061 :batch'", "U&\":batch\"", "\":batch\"", "$$:batch$$",
                                  "$x$ $$ :batch $y$ $x$", "1 /* /* */ :batch */", "1 -- :batch", "x::text",
                                  "x :: text", "a[1:n]", "a[i:n]", "a[f(1):n]", "a[b[1]:n]", "a[\"I\":n]",
                                  "a[1:'2']", "a[:3]", "j ? 'k'", "j ?| k", "f(a := b)", "f(a:=b)");
         *sql; sql++)
        assert_text(placeholders(formatted("SELECT %s", *sql)), "");
}

Test(statement, splits_at_semicolons_and_keeps_lines) {
    struct statements read = all("-- one\n;SELECT ';', $$\n;$$ /* ; */ ;;\n\nSELECT (2,\n3) -- end");
    cr_assert_eq(read.count, 2);
    assert_text(read.items[0].text, "SELECT ';', $$\n;$$");
    const struct statement *second = &read.items[1];
    assert_text(second->text, "SELECT (2,\n3)");
    cr_assert(read.items[0].line == 2 && second->line == 5 && second->tokens[4].line == 6);
    cr_assert(second->tokens[1].depth == 0 && second->tokens[2].depth == 1 && second->tokens[5].depth == 0);
    assert_text(statement_slice(&test_scope, second, 2, 5), "2,\n3");
    cr_assert_eq(all(" /* nothing */ ").count, 0);
}

Test(statement, takes_a_no_break_space_for_a_space_outside_quotes) {
    assert_text(one("SELECT\u00A0'a\u00A0b',\u00A0é")->text, "SELECT  'a\u00A0b',  é");
}

Test(statement, says_where_text_is_broken) {
    assert_text(refusal("SELECT\n'a\nb"), "f.sql:11: the string that starts here is never closed");
    assert_contains(refusal("SELECT $a$ $b$"), "string that starts here");
    assert_contains(refusal("SELECT E'\\'"), "string that starts here");
    assert_contains(refusal("SELECT \"a"), "quoted name that starts here");
    assert_contains(refusal("/* /* */"), "comment that starts here");
    assert_text(refusal("SELECT\n(1,\n2; SELECT 3)"), "f.sql:11: this \"(\" is never closed");
    assert_text(refusal("SELECT (1]"), "f.sql:10: this \"]\" has no \"[\" to close");
    assert_contains(refusal("SELECT $1"), "declare an @arg");
    assert_contains(refusal("\033[1mSELECT\033[0m 1"), "colour code");
    assert_contains(refusal("\\set x 1"), "@arg NAME TYPE");
    assert_contains(refusal(memset(scope_alloc(&test_scope, 1001), '(', 1000)), "nested more than 500 deep");
}

static const char *slice(const struct statement *statement, struct span span) {
    return statement_slice(&test_scope, statement, span.first, span.end);
}

// "table|alias|assigned|where" for each write, with "+" before a nested one.
static const char *writes(const char *sql) {
    const struct statement *statement = one(sql);
    struct shape shape = shape_of(&test_scope, statement);
    struct text text = {.scope = &test_scope};
    for (const struct write *write = shape.writes; write != shape.writes + shape.write_count; write++) {
        text_separate(&text, " ");
        text_format(&text, "%s%s|%s|%s|%s", write->nested ? "+" : "", write->table, write->alias,
                    strings_join(&test_scope, write->assigned, ","), slice(statement, write->where));
    }
    return text_string(&text);
}

Test(shape, reads_each_kind_of_write) {
    assert_text(
        writes(
            "UPDATE ONLY \"S\".\"T\" SET A = 1, \"B\"[1] = f(x, y), (c, d.e) = (1, 2) WHERE p RETURNING q, r"),
        "\"S\".\"T\"|\"T\"|a,B,c,d|p");
    assert_text(writes("UPDATE t * x SET a = b IS DISTINCT FROM c, set = t.where FROM u, v"), "t|x|a,set|");
    assert_text(writes("UPDATE ONLY (t) AS x SET a = (SELECT 1 FROM u WHERE z) WHERE y"), "t|x|a|y");
    assert_text(writes("DELETE FROM t USING u, v WHERE p"), "t|t||p");
    assert_text(
        writes("INSERT INTO t (a) SELECT b, c FROM u WHERE p ON CONFLICT (a) DO UPDATE SET d = 1, e = 2"),
        "t|t|d,e|");
    assert_text(
        writes("MERGE INTO t x USING u ON p WHEN MATCHED AND q THEN UPDATE SET a = 1, b = 2 "
               "WHEN MATCHED THEN UPDATE SET c = 3 WHEN NOT MATCHED THEN INSERT (d, e) VALUES (1, 2)"),
        "t|x|a,b,c|");
    assert_text(writes("(WITH d AS (DELETE FROM t) SELECT 1)"), "+t|t||");
}

Test(shape, looks_through_a_with_list) {
    const char *sql =
        "WITH RECURSIVE r (n) AS (SELECT 1) SEARCH DEPTH FIRST BY n, m SET o CYCLE n SET c USING p, "
        "update AS NOT MATERIALIZED (WITH k AS (SELECT 1) DELETE FROM t WHERE :batch RETURNING *) "
        "INSERT INTO archive SELECT * FROM update RETURNING 1";
    assert_text(writes(sql), "+t|t||:batch archive|archive||");
    struct shape shape = shape_of(&test_scope, one(sql));
    cr_assert(shape.verb == VERB_INSERT && shape.main == shape.writes[1].body.first);
    assert_text(slice(one(sql), shape.writes[1].body), "INSERT INTO archive SELECT * FROM update");
    cr_assert_eq(shape_of(&test_scope, one("CALL p()")).verb, VERB_OTHER);
    cr_assert(shape_only_reads(&test_scope, one("WITH a AS (SELECT 1) SELECT * FROM t FOR UPDATE")));
}

static const char *conjuncts(const char *condition) {
    const struct statement *statement = one(condition);
    struct span *parts = NULL;
    size_t count = shape_conjuncts(&test_scope, statement, (struct span){0, statement->count}, &parts);
    struct strings texts = {0};
    for (size_t i = 0; i < count; i++)
        strings_add(&test_scope, &texts, slice(statement, parts[i]));
    return strings_join(&test_scope, texts, "|");
}

Test(shape, splits_a_condition_only_where_all_parts_must_hold) {
    assert_text(conjuncts("a AND (b AND ((:batch))) AND (c OR d)"), "a|b|:batch|(c OR d)");
    assert_text(conjuncts("a = 1 OR b = 2 AND :batch"), "a = 1 OR b = 2 AND :batch");
    assert_text(conjuncts("a BETWEEN 1 AND 2 AND t.or"), "a BETWEEN 1 AND 2|t.or");
    assert_text(conjuncts("CASE WHEN a OR b AND c THEN d END AND e"), "CASE WHEN a OR b AND c THEN d END|e");
    assert_text(conjuncts("(SELECT a AND b) AND NOT (c AND d) AND (e AND f) IS NULL"),
                "(SELECT a AND b)|NOT (c AND d)|(e AND f) IS NULL");
}

Test(shape, finds_the_locking_clause) {
    const struct statement *locks =
        one("SELECT substring(a FOR 1) FROM (SELECT FOR SHARE) t FOR NO KEY UPDATE OF t");
    assert_text(slice(locks, (struct span){shape_locking_clause(locks), locks->count}),
                "FOR NO KEY UPDATE OF t");
    const struct statement *plain = one("SELECT collation for (a) FROM (SELECT FOR UPDATE) t");
    cr_assert_eq(shape_locking_clause(plain), plain->count);
}
