// DDL in mid-run: the run goes on where that is safe, and else fails and says why.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(table_changes);

#define COUNTERS(key)                                                                                        \
    "CREATE TABLE t (id " key " PRIMARY KEY, n int DEFAULT 0); INSERT INTO t SELECT generate_series(1, 200)"
#define PARTITIONED                                                                                          \
    "CREATE TABLE t (id int PRIMARY KEY, n int DEFAULT 0) PARTITION BY RANGE (id);"                          \
    " CREATE TABLE low PARTITION OF t FOR VALUES FROM (0) TO (100);"                                         \
    " CREATE TABLE high PARTITION OF t FOR VALUES FROM (100) TO (300); INSERT INTO t SELECT generate_series(1, 200)"
#define HASHED                                                                                               \
    "CREATE TABLE t (id int PRIMARY KEY, n int DEFAULT 0) PARTITION BY HASH (id);"                           \
    " CREATE TABLE even PARTITION OF t FOR VALUES WITH (MODULUS 2, REMAINDER 0);"                            \
    " CREATE TABLE odd PARTITION OF t FOR VALUES WITH (MODULUS 2, REMAINDER 1); INSERT INTO t SELECT generate_series(1, 200)"

// Starts "bump" on new tables, and leaves it after one batch.
static void start_and_hold(const char *tables, const char *job) {
    db_exec(formatted("DROP SCHEMA public CASCADE; CREATE SCHEMA public; %s", tables));
    write_job("bump", job);
    assert_exit(enqueue("bump", "--again", "--from-start", "--batch-size=50", "--lanes=1", "--sleep=1h",
                        "--attempts=1", "--lock-timeout=1m"),
                0);
    await_rows_changed("t", 50);
}

static struct outcome go_on(void) {
    assert_exit(backfillctl("set", "bump", "sleep=none"), 0);
    return backfillctl("wait", "bump");
}

static const char bump[] = "-- @table t\nUPDATE t SET n = coalesce(n, 0) + 1 WHERE :batch";

Test(table_changes, a_change_that_undoes_finished_batches_fails_the_run) {
    static const char *const cases[][3] = {
        {COUNTERS("int"), "ALTER TABLE t DROP n; ALTER TABLE t ADD n int",
         "\"n\" of public.t has been dropped and added again"},
        {COUNTERS("int"), "ALTER TABLE t RENAME n TO old; ALTER TABLE t ADD n int",
         "or swapped with another"},
        {COUNTERS("int"), "ALTER TABLE t RENAME TO old;" COUNTERS("int"),
         "public.t has been replaced by another table"},
        {COUNTERS("int"), "ALTER TABLE t ALTER id TYPE text", "has changed from integer to text"},
        {COUNTERS("text"), "ALTER TABLE t ALTER id TYPE text COLLATE \"POSIX\"",
         "the collation of the key column \"id\""},
        {PARTITIONED,
         "ALTER TABLE t DETACH PARTITION low; CREATE TABLE fresh PARTITION OF t FOR VALUES FROM (0) TO (100);"
         " INSERT INTO fresh SELECT id FROM low",
         "the partition fresh of public.t has been replaced"},
        {PARTITIONED,
         "ALTER TABLE t DETACH PARTITION low; CREATE TABLE a PARTITION OF t FOR VALUES FROM (0) TO (20);"
         " CREATE TABLE b PARTITION OF t FOR VALUES FROM (20) TO (100); INSERT INTO t SELECT id FROM low",
         "rows of the partition low of public.t"},
        {PARTITIONED,
         "ALTER TABLE t DETACH PARTITION high; ALTER TABLE t ATTACH PARTITION high FOR VALUES FROM (100) TO (400)",
         "rows of the partition high of public.t"},
        {HASHED,
         "ALTER TABLE t DETACH PARTITION even; CREATE TABLE a PARTITION OF t FOR VALUES WITH (MODULUS 4, REMAINDER 0);"
         " CREATE TABLE b PARTITION OF t FOR VALUES WITH (MODULUS 4, REMAINDER 2); INSERT INTO t SELECT id FROM even",
         "rows of the partition even of public.t"},
    };
    start_worker();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        start_and_hold(cases[i][0], bump);
        db_exec(cases[i][1]);
        assert_exit(go_on(), 1);
        assert_contains(status_field("bump", "error"), cases[i][2]);
        cr_assert_neq(backfillctl("retry", "bump", "--reload", "--wait").code, 0, "case %zu", i);
        assert_exit(backfillctl("check", "bump"), 1);
    }
}

Test(table_changes, a_harmless_change_lets_it_go_on) {
    static const char *const cases[][2] = {
        {COUNTERS("int"), "ALTER TABLE t ALTER id TYPE bigint"},
        {COUNTERS("varchar(10)"), "ALTER TABLE t ALTER id TYPE text"},
        {COUNTERS("int") "; ALTER TABLE t ADD other int",
         "ALTER TABLE t DROP other; ALTER TABLE t ADD other text"},
        {COUNTERS("int"), "VACUUM FULL t"},
        {PARTITIONED, "CREATE TABLE next PARTITION OF t FOR VALUES FROM (300) TO (400)"},
        {PARTITIONED "; CREATE TABLE rest PARTITION OF t DEFAULT",
         "DROP TABLE low; CREATE TABLE next PARTITION OF t FOR VALUES FROM (300) TO (400);"
         " INSERT INTO t VALUES (1, 1), (300, 1)"},
    };
    start_worker();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        start_and_hold(cases[i][0], bump);
        db_exec(cases[i][1]);
        assert_exit(go_on(), 0);
        assert_each_row_once("t");
    }
}

Test(table_changes, a_swap_of_the_table_that_a_procedure_writes_fails_the_run) {
    start_worker();
    start_and_hold(COUNTERS("int") "; CREATE TABLE ids AS SELECT id FROM t; CREATE PROCEDURE bump(i int)"
                                   " LANGUAGE plpgsql AS 'BEGIN UPDATE t SET n = n + 1 WHERE id = i; END'",
                   "-- @key id\n-- @query\nSELECT id FROM ids;\n-- @each\nCALL bump(:id)");
    db_exec("ALTER TABLE t RENAME TO old;" COUNTERS("int"));
    assert_exit(go_on(), 1);
    assert_contains(status_field("bump", "error"), "public.t has been replaced by another table");
}

Test(table_changes, a_written_view_must_stay_on_its_table_and_columns) {
    static const char tables[] =
        COUNTERS("int") "; ALTER TABLE t ADD m int DEFAULT 0; CREATE TABLE u AS TABLE t;"
                        " CREATE VIEW lower AS SELECT id, n FROM t; CREATE VIEW w AS TABLE lower";
    static const char job[] = "-- @table w\n-- @key id\nUPDATE w SET n = n + 1 WHERE :batch";
    start_worker();
    for (const char **view = WORDS("w AS SELECT id, n FROM u", "lower AS SELECT id, n FROM u",
                                   "lower AS SELECT id, m AS n FROM t");
         *view; view++) {
        start_and_hold(tables, job);
        db_exec(formatted("CREATE OR REPLACE VIEW %s", *view));
        assert_exit(go_on(), 1);
        assert_contains(status_field("bump", "error"), "has been pointed at");
        assert_db("SELECT max(n) FROM w", "0");
    }
    start_and_hold(tables, job);
    db_exec("CREATE OR REPLACE VIEW w AS SELECT id, n, m FROM t");
    assert_exit(go_on(), 0);
    assert_each_row_once("t");
}

Test(table_changes, reload_follows_a_rename_and_a_wider_key) {
    start_worker();
    start_and_hold(COUNTERS("int"), bump);
    db_exec("ALTER TABLE t RENAME TO u; ALTER TABLE u RENAME id TO key; ALTER TABLE u ALTER key TYPE bigint");
    assert_exit(go_on(), 1);
    assert_contains(status_field("bump", "error"), "retry --reload");
    write_bump_job("u", "");
    assert_exit(backfillctl("retry", "bump", "--reload", "--wait"), 0);
    assert_each_row_once("u");
}

// The batch waits for the swap with a snapshot to which the new table is empty.
Test(table_changes, a_table_that_is_only_read_may_be_swapped_under_a_batch) {
    static const char tables[] =
        COUNTERS("int") "; CREATE TABLE known AS SELECT id FROM t; CREATE TABLE spare (id int);"
                        " CREATE VIEW hidden AS TABLE t;"
                        " CREATE FUNCTION is_known(int) RETURNS boolean LANGUAGE plpgsql STABLE"
                        " AS 'BEGIN RETURN $1 IN (TABLE known); END'";
    static const char *const cases[][2] = {
        {"id IN (TABLE known)",
         "CREATE TABLE fresh AS TABLE known; DROP TABLE known; ALTER TABLE fresh RENAME TO known"},
        {"id IN (TABLE known)",
         "INSERT INTO spare TABLE known; ALTER TABLE known RENAME TO old; ALTER TABLE spare RENAME TO known"},
        {"is_known(id)",
         "INSERT INTO spare TABLE known; ALTER TABLE known RENAME TO old; ALTER TABLE spare RENAME TO known"},
    };
    start_worker();
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        start_and_hold(tables,
                       formatted("-- @table t\nUPDATE t SET n = n + 1 WHERE %s AND :batch", cases[i][0]));
        struct session *migration = session_open(fixture.postgres->url);
        session_exec(migration, formatted("BEGIN; %s", cases[i][1]));
        assert_exit(backfillctl("set", "bump", "sleep=none"), 0);
        await_lock_wait();
        session_exec(migration, "COMMIT");
        assert_exit(backfillctl("wait", "bump"), 0);
        assert_each_row_once("t");
    }
}

Test(table_changes, a_restored_copy_goes_on_though_its_numbers_differ) {
    struct child *worker = start_worker();
    start_and_hold("CREATE TABLE t (gone int, id int PRIMARY KEY, n int DEFAULT 0); ALTER TABLE t DROP gone;"
                   " INSERT INTO t SELECT generate_series(1, 200)",
                   bump);
    child_end(worker, SIGKILL);
    db_exec("CREATE DATABASE copy");
    const char *copy = postgres_url(fixture.postgres->port, "postgres", "copy");
    assert_exit(child_run("sh", "-c", "pg_dump \"$0\" | psql -Xq \"$1\"", fixture.postgres->url, copy), 0);
    assert_exit(backfillctl("set", "bump", "sleep=none", "--database-url", copy), 0);
    assert_exit(enqueue("bump", "--inline", "--database-url", copy), 0);
    assert_text(value_at(copy, "SELECT min(n), max(n) FROM t"), "1|1");
}
