// Many runs on one database: together they keep to max-batches, and leave connections for the application.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(crowd);

enum {
    RUNS = 12
};

#define BLOCKED "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND NOT granted"
#define CONNECTIONS "SELECT count(*) FROM pg_stat_activity WHERE application_name = 'pgbackfill'"
#define REFUSED                                                                                              \
    "SELECT count(*) FROM backfill.status WHERE state = 'throttled' AND reason ~ 'max-batches allows'"

// Each run has one row of `counters`, and its batch waits until let_batches_go.
static void prepare(void) {
    counters_create(RUNS);
    write_job(
        "one",
        "-- @arg id int\n-- @table counters\n-- @lanes 1\n-- @lock-timeout 10min\n"
        "-- @statement-timeout 10min\n-- @isolation repeatable-read\nSELECT pg_advisory_xact_lock_shared(1);\n"
        "UPDATE counters SET n = n + 1 WHERE id = :id AND :batch");
    db_exec("SELECT pg_advisory_lock(1)");
}

static void enqueue_runs(const char *flag) {
    for (int id = 1; id <= RUNS; id++)
        assert_exit(enqueue("one", formatted("id=%d", id), flag), 0);
}

// All other runs have asked, and have been turned away.
static void assert_in_flight(int batches) {
    await_that(db_number(BLOCKED) == batches && db_number(REFUSED) == RUNS - batches,
               "%d batches in flight, and a reason for each other run; there are %s and %s", batches,
               db_value(BLOCKED), db_value(REFUSED));
}

static void let_batches_go(void) {
    db_exec("SELECT pg_advisory_unlock(1)");
    assert_exit(backfillctl("wait", "one"), 0);
    assert_each_row_once("counters");
}

Test(crowd, workers_share_a_default_limit_and_close_what_they_no_longer_need) {
    prepare();
    db_exec("ALTER DATABASE postgres CONNECTION LIMIT 20");
    enqueue_runs("--max-batches=auto");
    start_worker("--concurrency=64");
    start_worker("--concurrency=64");
    assert_in_flight(5);
    await_that(db_number(CONNECTIONS) <= 5 + 2 * 2,
               "no more connections than batches, and two for each worker");
    let_batches_go();
    await_db(CONNECTIONS, "2");
}

Test(crowd, the_seats_of_a_killed_worker_are_free_again_behind_a_pooler) {
    needs_postgres(>= 14);
    prepare();
    enqueue_runs("--max-batches=3");
    setenv("DATABASE_URL", postgres_start_pgbouncer(fixture.postgres, 20), 1);
    struct child *worker = start_worker("--concurrency=64", "--lease=500ms");
    assert_in_flight(3);
    child_end(worker, SIGKILL);
    await_db("SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND objsubid = 2", "0");
    start_worker("--concurrency=64");
    let_batches_go();
}

Test(crowd, inline_runs_count_too) {
    prepare();
    assert_exit(enqueue("one", "id=1", "--max-batches=1"), 0);
    start_worker();
    await_db(BLOCKED, "1");
    struct child *second = child_start("enqueue", "bump", "--inline", "--max-batches=1");
    await_log(second, "as many batches in flight as max-batches allows");
    assert_no_row_changed("counters");
    assert_exit(backfillctl("set", "bump", "max-batches=2"), 0);
    assert_exit(child_wait(second), 0);
    assert_each_row_once("counters");
}

Test(crowd, a_run_that_has_not_even_asked_for_a_seat_has_a_reason) {
    prepare();
    assert_exit(enqueue("one", "id=1"), 0);
    start_worker("--concurrency=1");
    await_db(BLOCKED, "1");
    assert_exit(enqueue("bump"), 0);
    db_exec("UPDATE backfill.runs SET tuned_at = tuned_at - interval '1 min' WHERE job = 'bump'");
    await_reason("bump", "other runs have 1 in flight");
}

Test(crowd, doctor_warns_if_the_workers_have_no_room) {
    start_worker("--concurrency=64");
    await_contains(backfillctl("doctor", "--json").out,
                   "for 8 batches at a time they may open 18 connections");
    assert_lacks(backfillctl("doctor", "--json").out, "run fewer workers");
    db_exec("ALTER DATABASE postgres CONNECTION LIMIT 10");
    struct outcome cramped = backfillctl("doctor", "--json");
    assert_exit(cramped, 0);
    assert_contains(cramped.out, "for 2 batches at a time they may open 12 connections");
    assert_contains(cramped.out, "run fewer workers");
}

// The batch that waits is older than the application's transaction, and has the same application_name.
Test(crowd, another_run_is_not_taken_for_the_application) {
    prepare();
    db_exec("CREATE TABLE other (LIKE counters INCLUDING ALL); INSERT INTO other TABLE counters");
    write_job("second",
              "-- @table other\nSELECT pg_advisory_xact_lock(2);\nUPDATE other SET n = 1 WHERE :batch");
    setenv("PGAPPNAME", "shop", 1);
    assert_exit(enqueue("one", "id=1"), 0);
    start_worker();
    await_db(BLOCKED, "1");
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT pg_current_xact_id(), pg_advisory_xact_lock(2)");
    assert_exit(enqueue("second"), 0);
    await_reason("second", formatted("probably by process %d", session_pid(application)));
}
