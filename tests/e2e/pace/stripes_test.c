// Stripes: that they are used where they pay, and only there, and that they change each row once.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(stripes);

#define STRIPE "(\"window\"->>'stripe')::int"

// Autovacuum would hold back the pruning of pages at random.
static void create_table(const char *key, int rows) {
    db_exec(formatted("CREATE TABLE t WITH (autovacuum_enabled = off) AS"
                      " SELECT *, 0 AS n, 0::bigint AS batch, repeat('x', 150) AS filler"
                      " FROM (SELECT %s FROM generate_series(1::bigint, %d) i ORDER BY 1) keys",
                      key, rows));
    db_exec(contains(key, " AS b") ? "ALTER TABLE t ADD PRIMARY KEY (a, b)"
                                   : "ALTER TABLE t ADD PRIMARY KEY (a)");
    write_job("bump",
              "-- @table t\n-- @batch-size 40\nUPDATE t SET n = n + 1, batch = txid_current() WHERE :batch");
}

// The share of rows that were changed in another batch than the row before them.
static int64_t striped_percent(void) {
    return db_number("SELECT (100 * avg((batch <> before)::int))::int"
                     " FROM (SELECT batch, lag(batch) OVER (ORDER BY t) AS before FROM t WHERE n > 0) pairs");
}

static int64_t hot_percent(void) {
    await_db("SELECT n_tup_upd = (SELECT count(*) FROM t) FROM pg_stat_user_tables WHERE relname = 't'", "t");
    return db_number("SELECT 100 * n_tup_hot_upd / n_tup_upd FROM pg_stat_user_tables WHERE relname = 't'");
}

Test(stripes, make_most_updates_heap_only) {
    create_table("i AS a", 6000);
    assert_exit(bump_inline("--stripes=off"), 0);
    cr_assert_lt(hot_percent(), 30);

    db_exec("DROP TABLE t");
    create_table("i AS a", 6000);
    assert_exit(bump_inline("--again"), 0);
    assert_bumped("t");
    cr_assert_gt(hot_percent(), 60);
    assert_status("bump", "advice", "null");
}

Test(stripes, are_used_with_no_settings_at_all) {
    create_table("i AS a", 100000);
    write_job("bump", "-- @table t\nUPDATE t SET n = n + 1, batch = txid_current() WHERE :batch");
    assert_exit(bump_inline(), 0);
    assert_bumped("t");
    cr_assert_gt(striped_percent(), 20);
}

// Each row notes its stripe, and where it was. The rate keeps batches small enough for stripes to be worth
// it.
static void assert_tapered(const char *key) {
    db_exec(formatted("DROP TABLE IF EXISTS t; CREATE TABLE t WITH (autovacuum_enabled = off) AS"
                      " SELECT %s AS a, 0 AS n, -1 AS stripe, 0 AS page, repeat('x', 150) AS filler"
                      " FROM generate_series(1, 30000) i; ALTER TABLE t ADD PRIMARY KEY (a)",
                      key));
    write_job("bump", "-- @table t\nUPDATE t SET n = n + 1, page = (ctid::text::point)[0],"
                      " stripe = (SELECT CASE WHEN \"window\" ? 'stripe_ends' THEN coalesce(" STRIPE
                      ", 0) ELSE -1 END"
                      " FROM backfill.lanes WHERE state = 'open') WHERE :batch");
    assert_exit(bump_inline("--again", "--lanes=1", "--max-rate=10000"), 0);
    assert_bumped("t");
    cr_assert_gt(db_number("SELECT count(*) FROM t WHERE stripe >= 0"), 15000, "%s", key);
    assert_db("SELECT count(*) FILTER (WHERE stripe = 0) > 1.5 * count(*) FILTER (WHERE stripe = 12) FROM t",
              "t");
    cr_assert_lt(
        db_number("SELECT (100 * avg((page <> (ctid::text::point)[0])::int))::int FROM t WHERE stripe > 0"),
        3, "%s", key);
}

Test(stripes, taper_so_that_only_the_first_moves_rows) {
    assert_tapered("i - 20000");
    assert_tapered("i * 10");
    assert_tapered("md5(i::text)::uuid");
}

// A stripe that went by its bounds would read the rows of the others too.
Test(stripes, of_a_dense_integer_key_read_only_their_own_rows) {
    needs_postgres(>= 14);
    create_table("(i - 9000)::smallint AS a", 20000);
    db_exec("DELETE FROM t WHERE a % 10 = 3");
    db_exec("VACUUM FULL ANALYZE t");
    db_exec("ALTER ROLE CURRENT_USER SET enable_seqscan = off");
    assert_exit(bump_inline("--batch-size=100"), 0);
    cr_assert_gt(hot_percent(), 60);
    cr_assert_lt(db_number("SELECT idx_tup_read / 18000 FROM pg_stat_user_indexes WHERE relname = 't'"), 10);
    assert_bumped("t");
}

Test(stripes, look_up_the_rows_that_they_join) {
    create_table("i AS a", 60000);
    db_exec("CREATE TABLE steps AS SELECT i AS id, 1 AS step FROM generate_series(0, 19999) i;"
            "ALTER TABLE steps ADD PRIMARY KEY (id); ANALYZE");
    write_job(
        "bump",
        "-- @table t\nUPDATE t SET n = n + step FROM steps WHERE steps.id = a * 7919 % 20000 AND :batch");
    assert_exit(bump_inline("--lanes=1", "--batch-size=1000"), 0);
    cr_assert_gt(hot_percent(), 60);
    cr_assert_lt(db_number("SELECT seq_scan FROM pg_stat_user_tables WHERE relname = 'steps'"), 20);
    assert_bumped("t");
}

// Stops the run inside a striped window, kills it inside a batch, has a batch split, and changes the
// settings.
static void disturb_in_mid_window(const char *key, bool tapered) {
    create_table(key, 2000);
    assert_exit(enqueue("bump", "--lanes=1", "--lock-timeout=1m",
                        tapered ? "--batch-size=auto" : "--batch-size=40",
                        tapered ? "--max-rate=240" : "--max-rate=none",
                        "--throttle=SELECT bool_or(" STRIPE " = 1) FROM backfill.lanes"),
                0);
    struct child *run = start_bump_inline();
    await_db("SELECT hold, " STRIPE " FROM backfill.lanes", "throttled|1");
    assert_db("SELECT \"window\" ? 'stripe_ends' FROM backfill.lanes", tapered ? "t" : "f");

    struct session *application = session_open(fixture.postgres->url);
    session_exec(application,
                 "BEGIN; SELECT FROM (SELECT * FROM t WHERE n = 0 ORDER BY t LIMIT 1 OFFSET 100) found,"
                 " t WHERE t = found FOR UPDATE OF t");
    assert_exit(backfillctl("set", "bump", "throttle=none", "max-rate=none"), 0);
    await_lock_wait();
    child_end(run, SIGKILL);

    assert_exit(backfillctl("set", "bump", "lock-timeout=5ms", "stripes=off", "batch-size=70", "lanes=3"), 0);
    run = start_bump_inline();
    await_db("SELECT reason ~ 'row .* is locked', " STRIPE " > 0 FROM backfill.lanes WHERE lane = 0", "t|t");
    session_close(application);
    assert_exit(child_wait(run), 0);
    assert_bumped("t");
}

Test(stripes, once_through_disturbances_with_negative_and_extreme_keys) {
    disturb_in_mid_window("CASE WHEN i <= 700 THEN -9223372036854775807 + (i - 2)"
                          " WHEN i <= 1400 THEN i - 1000 ELSE 9223372036854775807 - (2000 - i) END AS a",
                          false);
}

Test(stripes, once_through_disturbances_with_text_keys) {
    disturb_in_mid_window("'ä''' || i AS a", false);
}

Test(stripes, once_through_disturbances_with_uuid_keys) {
    disturb_in_mid_window("md5(i::text)::uuid AS a", false);
}

Test(stripes, once_through_disturbances_with_composite_keys) {
    disturb_in_mid_window("i / 130 AS a, i % 130 * 11 - 500 AS b", false);
}

Test(stripes, once_through_disturbances_when_tapered) {
    disturb_in_mid_window("i - 700 AS a", true);
}

static struct child *stop_in_second_stripe(const char *batch_time) {
    create_table("i AS a", 2000);
    assert_exit(enqueue("bump", "--lanes=1", batch_time,
                        "--throttle=SELECT bool_or(" STRIPE " = 1) FROM backfill.lanes"),
                0);
    struct child *run = start_bump_inline();
    await_db("SELECT hold, " STRIPE " FROM backfill.lanes", "throttled|1");
    return run;
}

static struct session *open_snapshot_in_mid_window(const char *batch_time, struct child **run) {
    *run = stop_in_second_stripe(batch_time);
    struct session *report = session_open(fixture.postgres->url);
    session_exec(report, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
    return report;
}

// A window may always wait for as long as batch-time.
Test(stripes, wait_for_a_transaction_that_holds_back_pruning) {
    struct child *run;
    struct session *report = open_snapshot_in_mid_window("--batch-time=1h", &run);
    assert_exit(backfillctl("set", "bump", "throttle=none"), 0);
    await_db("SELECT " STRIPE ", clock_timestamp() - updated_at > '300 ms' FROM backfill.lanes", "2|t");
    session_close(report);
    assert_exit(child_wait(run), 0);
    assert_bumped("t");
    cr_assert_gt(hot_percent(), 60);
}

// At this pace autovacuum would take minutes over the table's pages.
Test(stripes, take_over_from_a_slow_autoanalyze) {
    struct child *run = stop_in_second_stripe("--batch-time=1h");
    db_exec("INSERT INTO t SELECT i, 1, 0, repeat('x', 1500) FROM generate_series(3000, 8000) i;"
            "ALTER TABLE t SET (autovacuum_enabled = on, autovacuum_analyze_threshold = 0,"
            " autovacuum_vacuum_threshold = 1000000, autovacuum_vacuum_insert_threshold = -1,"
            " autovacuum_vacuum_cost_delay = 100, autovacuum_vacuum_cost_limit = 1)");
    db_exec("ALTER SYSTEM SET autovacuum_naptime = 1");
    db_exec("SELECT pg_reload_conf()");
    await_db("SELECT count(*) FROM pg_stat_progress_analyze WHERE relid = 't'::regclass", "1");
    assert_exit(backfillctl("set", "bump", "throttle=none"), 0);
    assert_exit(child_wait(run), 0);
    assert_each_row_once("t");
    assert_db("SELECT count(*) FROM pg_stats WHERE tablename = 't' AND attname = 'filler'", "1");
    await_db("SELECT n_tup_hot_upd > 1200 FROM pg_stat_user_tables WHERE relname = 't'", "t");
}

Test(stripes, are_merged_when_waiting_does_not_help) {
    struct child *run;
    open_snapshot_in_mid_window("--batch-time=1ms", &run);
    assert_exit(
        backfillctl("set", "bump", "throttle=SELECT bool_or(\"window\" ? 'merged') FROM backfill.lanes"), 0);
    await_db("SELECT hold, \"window\" ? 'merged' FROM backfill.lanes", "throttled|t");
    assert_exit(backfillctl("set", "bump", "throttle=none"), 0);
    assert_exit(child_wait(run), 0);
    assert_bumped("t");
}

Test(stripes, auto_leaves_them_out_where_they_cannot_pay) {
    create_table("i AS a", 3000);
    write_job("bump",
              "-- @table t\nUPDATE t SET n = n + 1, batch = txid_current() WHERE a % 20 = 0 AND :batch");
    assert_exit(bump_inline("--batch-size=200"), 0);
    cr_assert_lt(striped_percent(), 15);

    // All rows would fall in one stripe, and the others would be scanned for nothing.
    db_exec("DROP TABLE t");
    create_table("i AS a, 1 AS b", 3000);
    write_job("bump", "-- @table t\nUPDATE t SET n = (SELECT 1 + count(*) FROM backfill.lanes"
                      " WHERE (\"window\"->>'modulus')::int > 0) WHERE :batch");
    assert_exit(bump_inline("--again", "--batch-size=40"), 0);
    assert_bumped("t");
}

Test(stripes, advice_names_an_index_on_a_changed_column) {
    create_table("i AS a", 2000);
    db_exec("CREATE INDEX unfinished ON t (a) WHERE n = 0");
    assert_exit(bump_inline(), 0);
    assert_contains(status_field("bump", "advice"), "index unfinished on the changed column n");
    cr_assert_lt(striped_percent(), 5);
}

Test(stripes, advice_names_an_old_transaction_while_it_lasts) {
    create_table("i AS a", 4000);
    struct session *report = session_open(fixture.postgres->url);
    session_exec(report, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT pg_sleep(2)");
    assert_exit(enqueue("bump", "--throttle=SELECT sum(n) >= 1000 FROM t"), 0);
    struct child *run = start_bump_inline();
    await_state("bump", "throttled");
    assert_contains(backfillctl("status", "bump").out, formatted("%d", session_pid(report)));
    assert_contains(status_field("bump", "advice"), "an old open transaction");
    cr_assert_lt(striped_percent(), 5);

    session_exec(report, "COMMIT");
    assert_exit(backfillctl("set", "bump", "throttle=none"), 0);
    assert_exit(child_wait(run), 0);
    assert_status("bump", "advice", "null");
    cr_assert_gt(striped_percent(), 30);
    assert_bumped("t");
}
