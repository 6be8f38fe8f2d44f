// A run beside an application that locks and writes the same rows.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(contention);

static struct session *begin(const char *sql) {
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, formatted("BEGIN; %s", sql));
    return application;
}

// Commits `sql` while the job's first batch waits for it.
static void run_across_commit(const char *job, const char *sql) {
    struct session *application = begin(sql);
    struct child *run = child_start("enqueue", job, "--inline", "--lock-timeout=1m");
    await_lock_wait();
    session_exec(application, "COMMIT");
    assert_exit(child_wait(run), 0);
    assert_status(job, "retries", "0");
}

Test(contention, a_value_that_the_application_commits_stays) {
    counters_create(50);
    db_exec("ALTER TABLE counters ADD v text");
    write_job("fill", "-- @table counters\nUPDATE counters SET v = 'job' WHERE v IS NULL AND :batch");
    run_across_commit("fill", "UPDATE counters SET v = 'application' WHERE id = 20");
    assert_db("SELECT id, v FROM counters WHERE v IS DISTINCT FROM 'job'", "20|application");
    assert_status("fill", "rows_changed", "49");
}

Test(contention, the_slice_of_a_conflict_is_remembered) {
    counters_create(300);
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch");
    struct session *application = begin("UPDATE counters SET n = n WHERE id = 20");
    struct child *run = start_bump_inline("--lock-timeout=1m", "--lanes=1", "--sleep=1h");
    await_lock_wait();
    session_exec(application, "COMMIT");
    await_db("SELECT \"window\"->'slices'->0->>'busy' FROM backfill.lanes", "true");
    assert_exit(backfillctl("set", "bump", "sleep=none"), 0);
    assert_exit(child_wait(run), 0);
    assert_bumped("counters");
}

Test(contention, a_post_that_changes_hands_gets_the_new_organization) {
    load_posts(1000);
    run_across_commit("backfill_org_id",
                      "UPDATE posts SET user_id = (SELECT max(id) FROM users WHERE org_id <>"
                      " (SELECT org_id FROM users WHERE id = user_id)) WHERE id = 20");
    assert_posts_filled();
}

// To a snapshot from before ALTER TABLE rewrote it, a table looks empty.
Test(contention, a_table_that_is_rewritten_under_a_batch_loses_no_row) {
    counters_create(300);
    db_exec("CREATE TABLE steps AS SELECT 1 AS step");
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + step FROM steps WHERE :batch");
    const char *const rewrites[] = {"ALTER TABLE counters ALTER n TYPE bigint",
                                    "ALTER TABLE steps ALTER step TYPE bigint"};
    for (size_t i = 0; i < COUNT_OF(rewrites); i++) {
        db_exec("UPDATE counters SET n = 0");
        struct child *run =
            start_bump_inline("--again", "--lock-timeout=1m", "--batch-size=50", "--lanes=1", "--sleep=1h");
        await_rows_changed("counters", 50);
        struct session *migration = begin(rewrites[i]);
        assert_exit(backfillctl("set", "bump", "sleep=none"), 0);
        await_lock_wait();
        session_exec(migration, "COMMIT");
        assert_exit(child_wait(run), 0);
        assert_bumped("counters");
    }
}

Test(contention, a_row_that_is_written_without_pause_is_done_once) {
    counters_create(200);
    db_exec("ALTER TABLE counters ADD views int DEFAULT 0");
    // It holds the row nearly all the time, so that no batch slips through by luck.
    struct session *application = session_open(fixture.postgres->url);
    session_send(application, "DO 'DECLARE seen int := 0; BEGIN WHILE seen = 0 LOOP"
                              " UPDATE counters SET views = views + 1 WHERE id = 77 RETURNING n INTO seen;"
                              " PERFORM pg_sleep(0.002); COMMIT; END LOOP; END'");
    await_db("SELECT views > 0 FROM counters WHERE id = 77", "t");
    assert_exit(bump_inline("--attempts=1"), 0);
    cr_assert_null(session_finish(application));
    assert_bumped("counters");
}

Test(contention, the_application_wins_a_deadlock) {
    counters_create(2);
    struct session *application = begin("SELECT FROM counters WHERE id = 2 FOR UPDATE");
    struct child *run = start_bump_inline("--attempts=1", "--lock-timeout=700ms");
    await_lock_wait();
    session_exec(application, "SELECT FROM counters WHERE id = 1 FOR UPDATE; COMMIT");
    assert_exit(child_wait(run), 0);
    assert_bumped("counters");
}

Test(contention, a_locked_row_is_named_with_its_holder_and_spends_no_attempt) {
    counters_create(300);
    struct session *bystander = begin("SELECT txid_current()");
    struct session *application = begin("SELECT FROM counters WHERE id = 42 FOR UPDATE");
    start_worker();
    assert_exit(enqueue("bump", "--attempts=1", "--lock-timeout=10ms"), 0);
    await_reason("bump", formatted("row id = 42 is locked by process %d", session_pid(application)));
    await_state("bump", "throttled");
    assert_db("SELECT bool_and(n = 1) FROM counters WHERE id < 42", "t");

    session_close(bystander);
    session_exec(application, "COMMIT");
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");
    assert_status("bump", "retries", "0");
}

Test(contention, a_locked_table_holds_the_run_before_its_first_batch) {
    counters_create(300);
    assert_exit(enqueue("bump", "--attempts=1", "--lock-timeout=10ms"), 0);
    struct session *migration = begin("LOCK counters");
    start_worker();
    await_reason("bump", formatted("by process %d", session_pid(migration)));
    session_exec(migration, "COMMIT");
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");
}

Test(contention, nothing_commits_once_cancel_has_returned) {
    counters_create(1000);
    struct session *application = begin("SELECT FROM counters WHERE id = 15 FOR UPDATE");
    struct child *run =
        start_bump_inline("--lock-timeout=1m", "--batch-size=10", "--lanes=1", "--stripes=off");
    await_lock_wait();
    struct child *cancel = child_start("backfillctl", "cancel", "bump");
    await_db("SELECT count(*) FROM pg_locks WHERE NOT granted", "2");
    session_exec(application, "COMMIT");
    assert_exit(child_wait(cancel), 0);
    assert_text(bump_tally(), "cancelled, 20 scanned, 20 changed, 0 skipped");
    assert_exit(child_wait(run), 1);
    assert_db("SELECT sum(n) FROM counters", "20");

    assert_exit(backfillctl("retry", "bump"), 0);
    assert_exit(bump_inline(), 0);
    assert_bumped("counters");
}

// Adds each row to one total, which the application keeps writing until `rows` have been added.
static void add_to_a_hot_total(const char *job, int rows) {
    db_exec("UPDATE total SET n = 0");
    struct session *application = session_open(fixture.postgres->url);
    session_send(application, formatted("DO 'DECLARE seen int := 0; BEGIN WHILE seen < %d LOOP"
                                        " UPDATE total SET n = n RETURNING n INTO seen;"
                                        " PERFORM pg_sleep(0.01); COMMIT; END LOOP; END'",
                                        rows));
    write_job("bump", job);
    assert_exit(bump_inline("--again", "--attempts=1"), 0);
    cr_assert_null(session_finish(application));
    cr_assert_eq(db_number("TABLE total"), rows);
}

Test(contention, a_hot_row_elsewhere_needs_no_lock_on_rows_that_are_only_read) {
    counters_create(4);
    db_exec("CREATE TABLE total AS SELECT 0 AS n; CREATE MATERIALIZED VIEW frozen AS TABLE counters;"
            "CREATE ROLE reader LOGIN; CREATE SCHEMA backfill AUTHORIZATION reader;"
            "GRANT SELECT ON counters, frozen TO reader; GRANT SELECT, UPDATE ON total TO reader");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "reader", "postgres"), 1);
    add_to_a_hot_total(
        "-- @table frozen\n-- @key id\nUPDATE total SET n = n + (SELECT count(*) FROM frozen WHERE :batch)",
        4);
    add_to_a_hot_total(
        "-- @query\nSELECT id FROM counters;\n-- @update\nUPDATE total SET n = n + cardinality(:keys)", 4);
}

Test(contention, lanes_that_write_the_same_row_lose_nothing) {
    counters_create(20000);
    db_exec("CREATE TABLE total AS SELECT 0 AS n");
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch;\n"
                      "UPDATE total SET n = n + (SELECT count(*) FROM counters WHERE :batch)");
    start_worker("--concurrency", "4");
    assert_exit(enqueue("bump", "--lanes=4", "--attempts=1", "--wait"), 0);
    assert_bumped("counters");
    assert_db("TABLE total", "20000");
}
