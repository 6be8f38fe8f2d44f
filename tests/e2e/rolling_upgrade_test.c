// A worker of the last release is still connected when these programs upgrade the schema. It may help with
// the runs that its release made, and must leave all others alone.
#include "support/gate.h"
#include "support/release.h"

SUITE_WITH_SERVERS(rolling_upgrade);

#define old_enqueue(...) child_run(release_program("enqueue"), __VA_ARGS__)

static struct child *start_old_worker(void) {
    return child_start(release_program("backfill-worker"), "--lease=500ms");
}

static void await_left_alone(const struct child *old_worker, const char *job) {
    const char *run = status_field(job, "id");
    await_that(contains(child_log(old_worker), "left for another worker") ||
                   text_equal(status_field(run, "active"), "false"),
               "the old worker to meet the run");
    assert_status(run, "active", "true");
}

static void create_table(const char *name) {
    db_exec(formatted(
        "CREATE TABLE %s (LIKE counters INCLUDING ALL); INSERT INTO %s SELECT generate_series(1, 100)", name,
        name));
}

Test(rolling_upgrade, an_old_worker_leaves_new_runs_to_new_workers) {
    needs_postgres(>= 14);
    gate_create();
    assert_exit(old_enqueue("bump"), 0);
    struct child *old_worker = start_old_worker();
    await_gate();

    create_table("later");
    write_job("later", "-- @table later\nUPDATE later SET n = n + 1 WHERE :batch");
    struct child *upgrade = child_start("enqueue", "later");
    await_that(!child_running(upgrade) || db_number("SELECT count(*) FROM pg_locks WHERE NOT granted") > 0,
               "the upgrade to end, or to wait for the batch");
    gate_open();
    assert_exit(child_wait(upgrade), 0);
    await_left_alone(old_worker, "later");
    assert_no_row_changed("later");
    assert_status("later", "state", "queued");

    start_worker();
    assert_exit(backfillctl("wait", "later"), 0);
    assert_each_row_once("later");
    assert_status("later", "retries", "0");
    gate_finish_run();
    assert_exit(child_end(old_worker, SIGTERM), 0);
    assert_refused(old_enqueue("bump", "--again"), 2, "upgrade pgbackfill");
}

Test(rolling_upgrade, an_old_run_that_is_reloaded_becomes_a_new_one) {
    needs_postgres(>= 14);
    counters_create(100);
    db_exec("ALTER TABLE counters ADD CONSTRAINT bad_row CHECK (id <> 50 OR n = 0)");
    struct child *old_worker = start_old_worker();
    assert_exit(old_enqueue("bump", "--wait", "--lanes=1"), 1);
    db_exec("ALTER TABLE counters DROP CONSTRAINT bad_row");
    assert_exit(backfillctl("retry", "bump", "--reload"), 0);
    await_left_alone(old_worker, "bump");
    assert_text(counter_values("counters"), "0,1");
    assert_exit(enqueue("bump", "--inline"), 0);
    assert_bumped("counters");
}

// Lets one worker take some batches while the other is stopped, and stops it between two of them.
static void let_work(struct child *worker) {
    static const char batches_sql[] = "SELECT sum(batches) FROM backfill.lanes";
    int64_t before = db_number(batches_sql);
    child_signal(worker, SIGCONT);
    await_that(db_number(batches_sql) >= before + 25 ||
                   text_equal(db_value("SELECT active FROM backfill.runs"), "f"),
               "%s to take its batches", worker->name);
    struct session *lock = session_open(fixture.postgres->url);
    session_exec(lock, "BEGIN; LOCK backfill.lanes IN EXCLUSIVE MODE");
    child_signal(worker, SIGSTOP);
    db_exec("SELECT pg_terminate_backend(pid) FROM pg_locks WHERE NOT granted");
    session_close(lock);
}

// The key's order is not the table's in one half, so that each release has reason to cut windows its own way.
Test(rolling_upgrade, old_and_new_workers_take_turns_on_an_old_run) {
    needs_postgres(>= 14);
    db_exec(
        "CREATE TABLE counters (id bigint PRIMARY KEY, n int NOT NULL DEFAULT 0);"
        "INSERT INTO counters SELECT id FROM generate_series(1, 6000) id ORDER BY least(id, 3000), md5(id::text);"
        "ANALYZE counters");
    write_bump_job("counters", "-- @batch-size 30\n-- @sleep 10ms\n-- @attempts 1\n");
    assert_exit(old_enqueue("bump"), 0);
    struct child *workers[2] = {start_old_worker()};
    let_work(workers[0]);
    workers[1] = start_worker("--lease=500ms");
    int turns = 1;
    for (; text_equal(db_value("SELECT active FROM backfill.runs"), "t"); turns++)
        let_work(workers[turns % 2]);
    cr_assert_geq(turns, 4);
    assert_bumped("counters");
    assert_status("bump", "retries", "0");
}
