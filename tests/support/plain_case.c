#include "support/plain_case.h"

#include "support/session.h"

static const char contents_sql[] =
    "SELECT string_agg(relname || ': ' || array_to_string(xpath('//line/text()', query_to_xml(format("
    "'SELECT r::text AS line FROM ONLY public.%I r ORDER BY 1', relname), false, false, '')), ' '), E'\\n' ORDER BY relname)"
    " FROM pg_class WHERE relnamespace = 'public'::regnamespace AND relkind = 'r'";

const char *plain_contents(void) {
    return db_value(contents_sql);
}

static const char *sequences_reset(void) {
    return db_value(
        "SELECT string_agg(format('SELECT setval(%L, %s, %L);', sequencename, coalesce(last_value, 1),"
        " last_value IS NOT NULL), '') FROM pg_sequences WHERE schemaname = 'public'");
}

static const char *contents_after(const char *sql) {
    const char *before = plain_contents();
    const char *reset = sequences_reset();
    db_exec(formatted("BEGIN; %s\n; SET CONSTRAINTS ALL IMMEDIATE; RESET ALL; RESET ROLE", sql));
    const char *expected = plain_contents();
    db_exec(formatted("ROLLBACK; %s", reset));
    cr_assert(!text_equal(before, expected), "this changes nothing: %s", sql);
    return expected;
}

static struct outcome run_in_batches(const char *sql) {
    return enqueue("-c", sql, "--inline", "--again", "--batch-size=7", "--attempts=1");
}

const char *plain_compare(const char *sql) {
    const char *expected = contents_after(sql);
    struct outcome outcome = run_in_batches(sql);
    cr_assert(outcome.code == 0, "%s\n%s%s", sql, outcome.out, outcome.err);
    cr_assert(text_equal(plain_contents(), expected), "%s\n%sleft:\n%s\nexpected:\n%s", sql, outcome.err,
              plain_contents(), expected);
    assert_lacks(outcome.err, "warning");
    return outcome.err;
}

const char *plain_refusal(const char *sql) {
    const char *before = plain_contents();
    struct outcome outcome = enqueue("-c", sql, "--inline");
    cr_assert(outcome.code == 2, "not refused: %s\n%s%s", sql, outcome.out, outcome.err);
    assert_text(plain_contents(), before);
    return outcome.err;
}

void plain_check_cases(const char *tables, const struct plain_case *cases, size_t count) {
    for (const struct plain_case *sample = cases; sample < cases + count; sample++) {
        db_exec(formatted(
            "SET client_min_messages = warning; DROP SCHEMA public CASCADE; CREATE SCHEMA public; %s; %s",
            tables, sample->setup));
        const char *expected = sample->refusal ? plain_contents() : contents_after(sample->sql);
        struct outcome outcome = run_in_batches(sample->sql);
        const char *said = formatted("%s%s", outcome.err, outcome.out);
        bool ends_right = sample->refusal ? outcome.code && contains(said, sample->refusal) : !outcome.code;
        bool same = text_equal(plain_contents(), expected);
        cr_expect(ends_right && same, "%s\n  exit code %d, %s rows\n%s", sample->sql, outcome.code,
                  same ? "the expected" : "other", said);
    }
}

void plain_create_shop(int rows) {
    db_exec(formatted(
        "DROP TABLE IF EXISTS users, orders, archive, totals, rates CASCADE;"
        "CREATE TABLE users (id int PRIMARY KEY, name text, team int, n int); CREATE INDEX ON users (team);"
        "CREATE TABLE orders (id int PRIMARY KEY, user_id int, cents int, code text); CREATE INDEX ON orders (user_id);"
        "CREATE INDEX ON orders (code); CREATE TABLE archive (LIKE orders INCLUDING ALL);"
        "CREATE TABLE totals (number serial, id int PRIMARY KEY, n bigint); CREATE TABLE rates (code text, rate int);"
        "CREATE VIEW members AS SELECT * FROM users WHERE team > 0;"
        "CREATE VIEW spending AS SELECT user_id, sum(cents) AS cents FROM orders GROUP BY 1;"
        "INSERT INTO users SELECT i, 'u' || i, i %% 4, i FROM generate_series(1, %d) i;"
        "INSERT INTO orders SELECT i, 1 + i * 7 %% %d, i %% 9, 'c' || i %% 3 FROM generate_series(1, 2 * %d) i;"
        "INSERT INTO rates VALUES ('c0', 2), ('c1', 3); ANALYZE",
        rows, rows + 1, rows));
}
