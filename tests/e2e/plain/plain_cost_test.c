// The cost of plain SQL follows the rows that change.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_cost);

static struct outcome run(const char *sql) {
    struct outcome outcome =
        enqueue("-c", sql, "--name=job", "--again", "--from-start", "--inline", "--attempts=1");
    cr_assert(outcome.code == 0, "%s\n%s%s", sql, outcome.out, outcome.err);
    return outcome;
}

Test(plain_cost, leaves_out_rows_that_would_not_change_by_a_byte) {
    db_exec("CREATE TABLE t (id int PRIMARY KEY, title varchar(5), price numeric, doc json, raw text, n int);"
            "INSERT INTO t SELECT i, 'abc', 1.0, '{}', i, i FROM generate_series(1, 20) i;"
            "UPDATE t SET title = 'ABC', price = 1.00, raw = 'x' WHERE id = 7");
    static const char *const cases[][2] = {
        {"UPDATE t SET title = lower(title)", "1"},
        {"UPDATE t SET price = 1.0, doc = '{}'", "1"},
        {"UPDATE t SET n = raw::int WHERE raw <> 'x'", "0"},
        {"UPDATE t SET n = n", "20"},
        {"CREATE PUBLICATION changes FOR TABLE t", NULL},
        {"UPDATE t SET title = lower(title)", "20"},
        {"DROP PUBLICATION changes; CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';"
         "CREATE TRIGGER keep AFTER UPDATE ON t FOR EACH ROW EXECUTE FUNCTION keep()",
         NULL},
        {"UPDATE t SET title = lower(title)", "20"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (!cases[i][1]) {
            db_exec(cases[i][0]);
            continue;
        }
        cr_assert_eq(contains(run(cases[i][0]).err, "would not change"), !text_equal(cases[i][1], "20"), "%s",
                     cases[i][0]);
        assert_status("job", "rows_changed", cases[i][1]);
    }
    assert_db("SELECT DISTINCT title, price::text FROM t", "abc|1.0");
    db_exec("DROP TRIGGER keep ON t; UPDATE t SET title = 'abcde'");
    assert_exit(enqueue("-c", "UPDATE t SET title = title || 'f'", "--inline"), 1);
    db_exec("CREATE DOMAIN short AS varchar(5); ALTER TABLE t ALTER title TYPE short");
    assert_exit(enqueue("-c", "UPDATE t SET title = title || 'g'", "--inline"), 1);
}

Test(plain_cost, walks_only_the_rows_that_an_index_finds) {
    db_exec(
        "CREATE TABLE t (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), day int, n int DEFAULT 0, filler char(200) DEFAULT '');"
        "INSERT INTO t (day) SELECT i / 100 FROM generate_series(0, 59999) i; CREATE INDEX ON t (day); ANALYZE t;"
        "ALTER TABLE t ADD m int; CREATE INDEX ON t (m)");
    run("-- @undo\nUPDATE t SET n = n + 1, m = 1 WHERE day = 7 AND m IS NULL");
    assert_status("job", "rows_scanned", "100");
    assert_db("SELECT day, n, count(*) FROM t WHERE n > 0 GROUP BY 1, 2", "7|1|100");
    assert_exit(backfillctl("undo", "job", "--inline"), 0);
    assert_db("SELECT sum(n) FROM t", "0");
    db_exec("VACUUM t");
    run("DELETE FROM t WHERE day < 3;\n-- @verify\nSELECT id FROM t WHERE day < 3 AND :batch");
    assert_status("job", "rows_scanned", "300");
    assert_db("SELECT count(*), min(day) FROM t", "59700|3");

    db_exec(
        "CREATE TABLE closed AS SELECT generate_series(3, 22) AS day; CLUSTER t USING t_day_idx; ANALYZE");
    run("UPDATE t SET n = 1 FROM closed WHERE closed.day = t.day");
    assert_status("job", "rows_scanned", "2000");

    db_exec("ALTER TABLE t ADD fresh int; CREATE INDEX ON t (fresh)");
    assert_contains(enqueue("-c", "UPDATE t SET fresh = 1 WHERE fresh IS NULL").err, "walks t by (id)");
}

Test(plain_cost, walks_few_keys_in_any_kind_of_statement_and_of_job) {
    db_exec(
        "CREATE TABLE t (id uuid DEFAULT gen_random_uuid(), day int, owner int, n int DEFAULT 0, filler char(200) DEFAULT '',"
        " PRIMARY KEY (id, day)) PARTITION BY RANGE (day); CREATE TABLE t_old PARTITION OF t FOR VALUES FROM (0) TO (2);"
        "CREATE TABLE t_new PARTITION OF t DEFAULT; CREATE TABLE copies (id uuid, n int); CREATE TABLE banned (owner int);"
        "INSERT INTO t (day, owner) SELECT i / 100, i % 6000 FROM generate_series(0, 59999) i; INSERT INTO banned VALUES (1000), (2000);"
        "CREATE INDEX ON t (owner) WHERE day > 5; ANALYZE");
    static const char *const cases[][3] = {
        {"UPDATE t SET n = n + 1 WHERE day < 2", "200", "200|0|60000"},
        {"UPDATE t SET n = n + 1 FROM banned b WHERE b.owner = t.owner AND day > 5", "20", "220|0|60000"},
        {"UPDATE t SET n = n + 1 WHERE day = 0; UPDATE banned SET owner = 0; INSERT INTO copies SELECT id, 1 FROM t WHERE day = 1",
         "200", "320|100|60000"},
        {"INSERT INTO copies SELECT id, n FROM t WHERE day = 0; DELETE FROM t WHERE day = 0", "100",
         "120|200|59900"},
        {"WITH gone AS (DELETE FROM t WHERE day = 1 RETURNING id, n) INSERT INTO copies TABLE gone", "100",
         "20|300|59800"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_lacks(run(cases[i][0]).err, "the keys of t");
        assert_status("job", "rows_scanned", cases[i][1]);
        assert_db("SELECT sum(n), (SELECT count(*) FROM copies), count(*) FROM t", cases[i][2]);
    }
}

Test(plain_cost, a_reload_keeps_the_way_that_was_chosen) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, raw text, n int, filler char(200) DEFAULT ''); CREATE INDEX ON t (n);"
        "INSERT INTO t SELECT i, CASE WHEN i = 59000 THEN 'x' ELSE '1' END FROM generate_series(1, 60000) i; ANALYZE t");
    write_job("job", "UPDATE t SET n = raw::int WHERE n IS NULL");
    assert_exit(enqueue("job", "--inline", "--stripes=off", "--lanes=1", "--indexes=keep"), 1);
    db_exec("ANALYZE t");
    write_job("job", "UPDATE t SET n = nullif(raw, 'x')::int WHERE n IS NULL");
    assert_exit(backfillctl("retry", "job", "--reload", "--inline"), 0);
    assert_db("SELECT count(n) FROM t", "59999");
}
