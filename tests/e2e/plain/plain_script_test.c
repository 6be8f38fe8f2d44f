// What the statements of a plain job share in psql: one time, their settings, and the first error.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_script);

static const char tables[] =
    "CREATE TABLE t (id int PRIMARY KEY, n int, at timestamptz); INSERT INTO t SELECT i, i FROM generate_series(1, 24) i;"
    "CREATE TABLE log (id int PRIMARY KEY, at timestamptz DEFAULT now())";

#define COUNT_MARKED(clock) "UPDATE t SET n = (SELECT count(*) FROM t WHERE at = " clock "), at = NULL"

Test(plain_script, now_is_one_time_for_the_whole_run) {
    static const struct plain_case cases[] = {
        {"", .sql = "UPDATE t SET at = now();" COUNT_MARKED("CURRENT_TIMESTAMP")},
        {"", .sql = "UPDATE t SET at = pg_catalog.transaction_timestamp();" COUNT_MARKED("\"now\"()")},
        {"", .sql = "UPDATE t SET at = 'now';" COUNT_MARKED("timestamptz 'NOW'")},
        {"", .sql = "UPDATE t SET at = timestamptz(3) 'now';" COUNT_MARKED("timestamptz(3) ' NOW '")},
        {"", .sql = "UPDATE t SET at = 'today 08:00';" COUNT_MARKED("CURRENT_DATE + time '08:00'")},
        {"",
         .sql = "SET TIME ZONE 9; UPDATE t SET at = LOCALTIMESTAMP(3);" COUNT_MARKED("CURRENT_TIMESTAMP(3)")},
        {"",
         .sql =
             "INSERT INTO log (id) SELECT id FROM t; DELETE FROM log WHERE at = now() AND id > 0; DELETE FROM t WHERE id = 1"},
        {"ALTER TABLE t ALTER at SET DEFAULT now()",
         .sql = "UPDATE t SET at = DEFAULT;" COUNT_MARKED("now()")},
        {"CREATE FUNCTION stamp() RETURNS timestamptz STABLE LANGUAGE sql AS 'SELECT now()'",
         .sql = "UPDATE t SET at = stamp(); UPDATE t SET n = (SELECT count(DISTINCT at) FROM t), at = NULL"},
    };
    plain_check_cases(tables, cases, COUNT_OF(cases));
    assert_exit(enqueue("-c", "UPDATE t SET at = clock_timestamp()", "--inline", "--batch-size=7"), 0);
    cr_assert_geq(db_number("SELECT count(DISTINCT at) FROM t"), 4);
}

Test(plain_script, no_statement_is_left_out) {
    static const char guard[] =
        "CREATE FUNCTION require(bool) RETURNS void STABLE LANGUAGE plpgsql AS 'BEGIN ASSERT $1, ''not ready''; END'";
    static const struct plain_case cases[] = {
        {guard, "SELECT require(EXISTS (TABLE log)); DELETE FROM t", "not ready"},
        {guard, "SELECT require(id < 24) FROM t; DELETE FROM t", "not ready"},
        {guard,
         .sql =
             "INSERT INTO log SELECT id, NULL FROM t; SELECT require(count(*) = 24) FROM log; DELETE FROM t"},
        {"", "VALUES ((SELECT id FROM t)); DELETE FROM t", "more than one row"},
        {"", "WITH g AS (SELECT 1 / (max(id) - 24) AS x FROM t) TABLE g; DELETE FROM t", "division by zero"},
        {"",
         .sql =
             "SELECT set_config('app.step', '5', false); UPDATE t SET n = n + current_setting('app.step')::int"},
        {"",
         "SELECT set_config('app.top', max(n)::text, false) FROM t; UPDATE t SET n = n + 1;"
         "UPDATE t SET n = n + current_setting('app.top')::int",
         "write the setting as SET"},
        {"",
         .sql =
             "SELECT set_config('app.word', 'a, B', false); UPDATE t SET n = length(current_setting('app.word'))"},
        {"", "START TRANSACTION ISOLATION LEVEL SERIALIZABLE, READ ONLY; DELETE FROM t; END", "READ ONLY"},
        {"", "SET default_transaction_read_only TO t; DELETE FROM t", "READ ONLY"},
        {"", "SELECT set_config('default_transaction_read_only', 'on', false); DELETE FROM t", "READ ONLY"},
        {"", "SET SESSION CHARACTERISTICS AS TRANSACTION READ ONLY; DELETE FROM t", "READ ONLY"},
    };
    plain_check_cases(tables, cases, COUNT_OF(cases));
}

Test(plain_script, a_row_is_not_deleted_before_its_copy_is_made) {
    static const char *const moves[] = {
        "WITH gone AS (DELETE FROM t RETURNING id) INSERT INTO kept SELECT array_agg(id) FROM gone GROUP BY id / 3",
        "WITH gone AS (DELETE FROM t RETURNING id) INSERT INTO kept SELECT DISTINCT ARRAY[id] FROM gone ORDER BY 1 DESC",
        "WITH copied AS (INSERT INTO kept SELECT array_agg(id) FROM t GROUP BY id / 3) DELETE FROM t",
    };
    db_exec(formatted("%s; CREATE TABLE kept (ids int[] CHECK (20 <> ALL (ids)))", tables));
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        db_exec("TRUNCATE t, kept; INSERT INTO t SELECT generate_series(1, 24)");
        struct outcome outcome = enqueue("-c", moves[i], "--inline", "--batch-size=2", "--attempts=1");
        assert_contains(outcome.out, "kept_ids_check");
        assert_db("SELECT count(*) FROM (SELECT id FROM t UNION SELECT unnest(ids) FROM kept) ids", "24");
    }
}
