// A table whose key is scattered over its pages is walked by a stored list of its keys, and each row once.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(physical_order);

#define BUMP "UPDATE t SET n = n + step::int, batch = txid_current() WHERE "
#define RANDOM "(hashint4(i)::bigint * 10000 + i)"
#define UUID "md5(i::text)::uuid AS a"

// `i` is a row's place in the table.
static void create_table(const char *key, const char *lines) {
    db_exec(
        formatted("DROP TABLE IF EXISTS t; CREATE TABLE t WITH (autovacuum_enabled = off) AS"
                  " SELECT %s, i, 0 AS n, '1'::text AS step, 0::bigint AS batch, repeat('x', 150) AS filler"
                  " FROM generate_series(1, 2400) i; ALTER TABLE t ADD PRIMARY KEY (%s)",
                  key, contains(key, " AS b") ? "a, b" : "a"));
    write_job("bump", formatted("-- @table t\n-- @batch-size 40\n%s" BUMP ":batch", lines));
}

// By key, each batch has rows from all over the table.
static bool went_by_pages(void) {
    return db_number(
               "SELECT avg(width)::int FROM (SELECT max(i) - min(i) AS width FROM t GROUP BY batch) batches") <
           1500;
}

#define assert_no_list_left()                                                                                \
    assert_db("SELECT count(*) FROM pg_class WHERE relname ~ '^(order|staged)_'", "0")

Test(physical_order, works_for_any_type_of_key) {
    db_exec("CREATE COLLATION public.\"en-x-icu\" FROM \"C\""); // for a server without ICU
    static const char *const keys[] = {
        UUID,
        "translate(md5(i::text), 'abc', 'A\"ä') COLLATE \"en-x-icu\" AS a",
        RANDOM " / 3::float8 AS a",
        "hashint4(i) % 7 AS a, md5(i::text)::char(32) AS b",
        "array_fill(" RANDOM " / 7::float8, ARRAY[1 + i % 3]) AS a",
        "ARRAY[md5(i::text), NULL]::pair AS a",
        "ROW(" RANDOM ", NULL)::place AS a",
        "timestamptz '2020-01-01' + " RANDOM " * interval '1 us' AS a",
    };
    db_exec(
        "CREATE DOMAIN pair AS text[]; CREATE TYPE place AS (x bigint, y text);"
        "ALTER ROLE CURRENT_USER SET extra_float_digits = -3; ALTER ROLE CURRENT_USER SET DateStyle = 'SQL, DMY'");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        create_table(keys[i], "");
        assert_exit(bump_inline("--again"), 0);
        assert_bumped("t");
        cr_assert(went_by_pages(), "%s", keys[i]);
    }
    assert_no_list_left();
}

// A page holds fewer of these rows than there are stripes.
Test(physical_order, stripes_are_of_even_size_and_each_keeps_to_a_part_of_the_keys) {
    db_exec("CREATE TABLE t WITH (autovacuum_enabled = off) AS SELECT " UUID ", 0 AS n, NULL::int AS stripe,"
            " repeat('x', 700) AS filler FROM generate_series(1, 6000) i; ALTER TABLE t ADD PRIMARY KEY (a)");
    write_job(
        "bump",
        "-- @table t\nUPDATE t SET n = n + 1, stripe = (SELECT coalesce((\"window\"->>'stripe')::int, 0)"
        " FROM backfill.lanes WHERE \"window\"->>'modulus' = '23') WHERE :batch");
    assert_exit(bump_inline("--lanes=1", "--batch-size=40"), 0);
    assert_bumped("t");
    assert_db("SELECT count(*), max(rows) < 1.2 * min(rows) FROM (SELECT count(*) AS rows FROM t"
              " WHERE stripe IS NOT NULL GROUP BY stripe) stripes",
              "23|t");
    assert_db(
        "SELECT corr(stripe, place) > 0.8 FROM (SELECT stripe, rank() OVER (ORDER BY a) AS place FROM t) ranked",
        "t");
}

Test(physical_order, rows_that_move_between_pages_are_changed_once) {
    create_table(UUID, "");
    assert_exit(enqueue("bump", "--throttle=SELECT sum(n) >= 900 FROM t"), 0);
    struct child *run = start_bump_inline();
    await_state("bump", "throttled");
    child_end(run, SIGKILL);
    assert_db("SELECT course ? 'list' FROM backfill.runs", "t");

    db_exec(
        "UPDATE t SET filler = repeat('y', 300) WHERE i % 3 = 0; DELETE FROM t WHERE i % 50 = 1; CLUSTER t USING t_pkey");
    assert_exit(backfillctl("cancel", "bump"), 0);
    assert_exit(backfillctl("set", "bump", "throttle=none", "lanes=1", "stripes=off", "batch-size=25"), 0);
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
    assert_each_row_once("t");
    assert_no_list_left();
}

// The table has several pieces. The throttle holds the run between the
// pieces that it reads, until `alarm` is emptied.
static struct child *start_listing(void) {
    db_exec("CREATE TABLE t WITH (autovacuum_enabled = off, fillfactor = 10) AS SELECT " UUID ", i, 0 AS n,"
            " 0::bigint AS batch, 0 AS m FROM generate_series(1, 14000) i; ALTER TABLE t ADD PRIMARY KEY (a);"
            "CREATE TABLE alarm AS SELECT");
    write_job("bump",
              "-- @table t\n-- @batch-size 250\n-- @throttle SELECT EXISTS (SELECT FROM alarm, pg_class"
              " WHERE relname ~ '^staged_' AND pg_relation_size(oid) > 0)\n"
              "UPDATE t SET n = n + 1, batch = txid_current() WHERE :batch");
    assert_exit(enqueue("bump"), 0);
    struct child *run = start_bump_inline();
    await_reason("bump", "the throttle query is true; listing the table's keys: ");
    return run;
}

static void assert_listed_once(struct child *run) {
    db_exec("DELETE FROM alarm");
    assert_exit(child_wait(run), 0);
    assert_bumped("t");
    assert_db("SELECT course->>'list_through' FROM backfill.runs", "14000");
    assert_no_list_left();
}

Test(physical_order, keys_are_read_in_pieces_between_the_gates_and_in_one_snapshot) {
    needs_postgres(>= 13); // pages are read in another way on the oldest
    struct child *run = start_listing();
    await_state("bump", "throttled");
    db_exec("ALTER TABLE t ADD filler text; ALTER TABLE t ALTER filler SET STORAGE PLAIN");
    // Too large for their pages, rows move away from those that have been read and those that have not.
    db_exec("UPDATE t SET filler = repeat('x', 7500) WHERE i % 30 = 0");
    assert_listed_once(run);
}

Test(physical_order, keys_are_read_again_if_the_table_is_rewritten_between_pieces) {
    setenv("DATABASE_URL", postgres_start_pgbouncer(fixture.postgres, 4), 1);
    struct child *run = start_listing();
    db_exec("ALTER TABLE t ALTER m TYPE bigint");
    assert_listed_once(run);
}

Test(physical_order, a_pause_ends_the_snapshot_of_the_keys) {
    struct child *run = start_listing();
    assert_exit(backfillctl("pause"), 0);
    await_db("SELECT count(*) FROM backfill.long_work", "0");
    await_db(
        "SELECT count(*) FROM pg_stat_activity WHERE backend_xmin IS NOT NULL AND pid <> pg_backend_pid()",
        "0");
    db_exec("DELETE FROM alarm");
    assert_exit(backfillctl("resume"), 0);
    assert_listed_once(run);
}

Test(physical_order, each_partition_is_read_by_its_own_pages) {
    db_exec(
        "CREATE TABLE t (a uuid PRIMARY KEY, i int, n int, batch bigint, step text, filler text) PARTITION BY RANGE (a);"
        "CREATE TABLE none PARTITION OF t FOR VALUES FROM (MINVALUE) TO ('00000000000000000000000000000001');"
        "CREATE TABLE low PARTITION OF t FOR VALUES FROM ('00000000000000000000000000000001') TO ('80000000000000000000000000000000');"
        "CREATE TABLE high (LIKE t); ALTER TABLE t ATTACH PARTITION high DEFAULT;"
        "INSERT INTO t SELECT md5(i::text)::uuid, i, 0, 0, '1', repeat('x', 150) FROM generate_series(1, 2400) i");
    write_job("bump", "-- @table t\n-- @batch-size 40\n" BUMP ":batch");
    assert_exit(bump_inline(), 0);
    assert_bumped("t");
    assert_db("SELECT course->>'list_through' FROM backfill.runs", "2400");
}

// Without lists, each stripe would read past the rows of all the others.
Test(physical_order, stripes_of_partitions_read_only_their_own_rows) {
    needs_postgres(>= 14);
    static const char *const ways[][2] = {
        {"RANGE (day)", "FROM (%1$L::date + 1000 * %2$s) TO (%1$L::date + 1000 * %2$s + 1000)"},
        {"HASH (day)", "WITH (MODULUS 4, REMAINDER %2$s)"},
    };
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        db_exec(formatted(
            "DROP TABLE IF EXISTS t; CREATE TABLE t (id int, day date, n int, filler text, PRIMARY KEY (id, day))"
            " PARTITION BY %s; DO $$BEGIN FOR i IN 0..3 LOOP EXECUTE format('CREATE TABLE t_%%2$s PARTITION OF t"
            " FOR VALUES ' || $f$%s$f$, '2020-01-01', i); END LOOP; END$$;"
            "INSERT INTO t SELECT i, date '2020-01-01' + i / 5, 0, repeat('x', 150) FROM generate_series(0, 19999) i;"
            "ANALYZE t",
            ways[i][0], ways[i][1]));
        write_job("bump", "-- @table t\n-- @batch-size 300\nUPDATE t SET n = n + 1 WHERE :batch");
        assert_exit(bump_inline("--again", "--lanes=1"), 0);
        await_updates_counted("t_3", 1);
        await_db("SELECT sum(n_tup_upd) >= 20000 FROM pg_stat_user_tables WHERE relname ~ '^t_'", "t");
        assert_db("SELECT sum(n_tup_hot_upd) > 5000, sum(seq_tup_read + idx_tup_fetch) < 8 * 20000"
                  " FROM pg_stat_user_tables WHERE relname ~ '^t_'",
                  "t|t");
        assert_bumped("t");
    }
    assert_no_list_left();
}

Test(physical_order, a_backup_does_not_hold_up_the_end) {
    create_table(UUID, "-- @throttle SELECT sum(n) > 0 AND to_regclass('go') IS NULL FROM t\n");
    assert_exit(enqueue("bump"), 0);
    struct child *run = start_bump_inline();
    await_state("bump", "throttled");
    struct session *backup = session_open(fixture.postgres->url);
    session_exec(backup, formatted("BEGIN; LOCK %s IN ACCESS SHARE MODE",
                                   db_value("SELECT course->>'list' FROM backfill.runs")));
    db_exec("CREATE TABLE go ()");
    assert_exit(child_wait(run), 0);
    assert_bumped("t");
    session_exec(backup, "COMMIT");
    start_worker();
    await_db("SELECT count(*) FROM pg_class WHERE relname ~ '^order_'", "0");
}

Test(physical_order, bad_rows_are_named_skipped_and_tried_again) {
    create_table(UUID, "");
    db_exec("UPDATE t SET step = 'x' WHERE i IN (3, 1200, 2400)");
    assert_exit(bump_inline("--on-error=skip"), 1);
    assert_text(bump_tally(), "partial, 2400 scanned, 2397 changed, 3 skipped");
    cr_assert(went_by_pages());
    assert_db("SELECT array_agg(i ORDER BY i) FROM t JOIN backfill.errors ON key->>0 = a::text",
              "{3,1200,2400}");
    db_exec("UPDATE t SET step = '1'");
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
    assert_bumped("t");
}

Test(physical_order, a_callers_job_lists_the_keys_with_the_callers_rights) {
    db_exec(backfillctl("schema").out);
    db_exec(
        "CREATE TABLE t AS SELECT " UUID
        ", 0 AS n FROM generate_series(1, 30000) i; ALTER TABLE t ADD PRIMARY KEY (a);"
        "CREATE ROLE app LOGIN; ALTER TABLE t OWNER TO app; ALTER TABLE t ENABLE ROW LEVEL SECURITY;"
        "GRANT USAGE ON SCHEMA backfill TO app; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA backfill TO app");
    value_at(postgres_url(fixture.postgres->port, "app", "postgres"),
             "SELECT backfill.enqueue('bump', 'UPDATE t SET n = 1')");
    start_worker();
    await_state("bump", "succeeded");
    assert_each_row_once("t");
    assert_db("SELECT course->>'list_through', secured FROM backfill.runs", "30000|t");
}

Test(physical_order, only_an_or_above_the_batch_rules_the_list_out) {
    static const char *const cases[][2] = {
        {"(:batch) AND (i > 0 OR n = 0)", "t"},
        {"CASE WHEN i > 0 OR n = 0 THEN true END AND :batch", "t"},
        {"(:batch AND i > 5) OR (:batch AND i <= 5)", "f"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        create_table(UUID, "");
        write_job("bump", formatted("-- @table t\n-- @batch-size 40\n" BUMP "%s", cases[i][0]));
        assert_exit(bump_inline("--again"), 0);
        assert_bumped("t");
        assert_db("SELECT course ? 'list' FROM backfill.runs ORDER BY number DESC LIMIT 1", cases[i][1]);
    }
}

Test(physical_order, one_lane_without_stripes_keeps_strict_key_order) {
    create_table(UUID, "");
    assert_exit(bump_inline("--lanes=1", "--stripes=off"), 0);
    assert_bumped("t");
    assert_db(
        "SELECT bool_and(batch >= before) FROM (SELECT batch, lag(batch) OVER (ORDER BY a) AS before FROM t) pairs",
        "t");
}

Test(physical_order, goes_by_key_where_no_list_is_needed_or_can_be_made) {
    create_table("i AS a", "");
    assert_exit(bump_inline(), 0);
    assert_db("SELECT course ? 'list' FROM backfill.runs", "f");

    create_table(UUID, "");
    db_exec(
        "CREATE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''no''; END';"
        "CREATE EVENT TRIGGER refuse ON ddl_command_start WHEN TAG IN ('CREATE TABLE AS') EXECUTE FUNCTION refuse()");
    assert_exit(bump_inline("--again"), 0);
    assert_bumped("t");
    cr_assert(!went_by_pages());

    db_exec("DROP EVENT TRIGGER refuse");
    create_table(UUID, "");
    db_exec(
        "CREATE OR REPLACE FUNCTION refuse() RETURNS event_trigger LANGUAGE plpgsql"
        " AS 'BEGIN RAISE disk_full; END';"
        "CREATE EVENT TRIGGER refuse ON ddl_command_start WHEN TAG IN ('CREATE INDEX') EXECUTE FUNCTION refuse()");
    assert_contains(bump_inline("--again").err, "going by key");
    assert_bumped("t");
    cr_assert_eq(occurrences(child_log(fixture.postgres->child), "ERROR:  disk_full"), 1);
    assert_no_list_left();
}
