// A query whose rows are stored may take hours. It must not keep anything else waiting for that long.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(long_work);

#define SUMS                                                                                                 \
    "UPDATE shops SET a = sums.cents FROM (SELECT shop, sum(slowly(cents)) AS cents FROM sales"              \
    " GROUP BY shop) sums WHERE sums.shop = shops.id"
#define READERS "SELECT count(*) FROM pg_stat_activity WHERE wait_event = 'PgSleep'"
#define LOCKS "SELECT count(*) FROM pg_locks WHERE relation = 'sales'::regclass"

// A query that calls slowly() goes on until `let_queries_end`.
static void create_shops(void) {
    db_exec(
        "CREATE TABLE shops (id int PRIMARY KEY, a bigint);"
        "CREATE TABLE sales (id int PRIMARY KEY, shop int, cents int);"
        "INSERT INTO shops SELECT generate_series(1, 100);"
        "INSERT INTO sales SELECT i, i % 100 + 1, 1 FROM generate_series(1, 8000) i; ANALYZE;"
        "CREATE FUNCTION slowly(n int) RETURNS int STABLE LANGUAGE plpgsql AS 'BEGIN"
        " WHILE NOT pg_try_advisory_xact_lock_shared(7) LOOP PERFORM pg_sleep(0.05); END LOOP; RETURN n; END';"
        "SELECT pg_advisory_lock(7)");
    write_job("sums", SUMS);
}

static void let_queries_end(void) {
    db_exec("SELECT pg_advisory_unlock(7)");
}

static struct child *start_reading(void) {
    create_shops();
    struct child *worker = start_worker();
    assert_exit(enqueue("sums"), 0);
    await_db(READERS, "1");
    return worker;
}

static void assert_it_finishes(void) {
    let_queries_end();
    await_state("sums", "succeeded");
    assert_db("SELECT min(a), max(a) FROM shops", "80|80");
    assert_status("sums", "retries", "0");
}

Test(long_work, shows_its_progress_and_gives_way_to_a_queued_lock) {
    start_reading();
    await_reason("sums", "computing the rows that it stores, for ");
    assert_status("sums", "state", "running");
    db_exec("ALTER TABLE sales ADD note text");
    await_db(READERS, "1");
    assert_it_finishes();
}

Test(long_work, a_snapshot_gives_way_too_also_behind_a_pooler) {
    setenv("DATABASE_URL", postgres_start_pgbouncer(fixture.postgres, 4), 1);
    create_shops();
    write_job("sums",
              "-- @snapshot\n-- @key id\n-- @query\nSELECT id, slowly(cents) FROM sales WHERE id <= 100;\n"
              "-- @update\nUPDATE shops SET a = 80 WHERE id = ANY (:keys)");
    start_worker();
    assert_exit(enqueue("sums"), 0);
    await_db(READERS, "1");
    db_exec("ALTER TABLE sales ADD note text");
    assert_it_finishes();
}

Test(long_work, lets_go_for_a_pause_and_for_a_cancel) {
    start_reading();
    assert_exit(backfillctl("pause"), 0);
    await_db(LOCKS, "0");
    assert_exit(backfillctl("resume"), 0);
    await_db(READERS, "1");
    assert_exit(backfillctl("cancel", "sums"), 0);
    assert_db(LOCKS, "0");
    assert_exit(backfillctl("retry", "sums"), 0);
    assert_it_finishes();
}

Test(long_work, does_not_keep_a_process_from_stopping) {
    assert_exit(child_end(start_reading(), SIGTERM), 0);
    assert_db(LOCKS, "0");
    struct child *run = child_start("enqueue", "sums", "--inline");
    await_db(READERS, "1");
    assert_contains(child_end(run, SIGINT).err, "nothing is lost");
    assert_db(LOCKS, "0");
    start_worker();
    assert_it_finishes();
}

Test(long_work, leaves_its_slot_to_other_runs) {
    create_shops();
    counters_create(100);
    start_worker("--concurrency=1");
    assert_exit(enqueue("sums"), 0);
    await_db(READERS, "1");
    assert_exit(enqueue("bump", "--wait"), 0);
    assert_it_finishes();
}

Test(long_work, waits_while_four_others_are_at_it) {
    create_shops();
    counters_create(10);
    assert_exit(bump_inline(), 0);
    db_exec("INSERT INTO backfill.long_work SELECT id, lane, NULL, 'reading', 'infinity'"
            " FROM backfill.runs, generate_series(1, 4) lane");
    start_worker();
    assert_exit(enqueue("sums"), 0);
    await_reason("sums", "waiting for the long reads");
    await_db(LOCKS, "0");
    db_exec("DELETE FROM backfill.long_work WHERE lane = 4");
    await_reason("sums", "computing the rows that it stores");
    assert_it_finishes();
}

Test(long_work, meets_its_time_limit_or_a_lack_of_space_once) {
    create_shops();
    assert_exit(enqueue("sums", "--inline", "--snapshot-timeout=700ms"), 1);
    assert_contains(status_field("sums", "error"), "not done within snapshot-timeout");
    assert_status("sums", "retries", "0");

    db_exec("CREATE OR REPLACE FUNCTION slowly(n int) RETURNS int STABLE LANGUAGE plpgsql"
            " AS 'BEGIN RAISE disk_full; END'");
    assert_exit(backfillctl("set", "sums", "--snapshot-timeout=1h"), 0);
    assert_exit(backfillctl("retry", "sums", "--inline"), 1);
    assert_contains(status_field("sums", "error"), "out of space while computing the rows that it stores");
    cr_assert_eq(occurrences(child_log(fixture.postgres->child), "ERROR:  disk_full"), 1);
}

// TimescaleDB raises this when one transaction decompresses too many rows.
Test(long_work, a_batch_that_exceeds_a_limit_of_the_server_is_made_smaller) {
    counters_create(300);
    db_exec(
        "CREATE FUNCTION few() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN"
        " IF (SELECT count(*) FROM changed) > 20 THEN RAISE configuration_limit_exceeded; END IF; RETURN NULL; END';"
        "CREATE TRIGGER few AFTER UPDATE ON counters REFERENCING NEW TABLE changed EXECUTE FUNCTION few()");
    assert_exit(bump_inline("--attempts=1"), 0);
    assert_bumped("counters");
}
