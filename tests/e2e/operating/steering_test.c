// An operator's commands on runs: pause, resume, cancel, retry, set, undo, check and wait.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(steering);

// Each run divides by zero at row `bad`.
static void write_fragile_job(void) {
    write_job("fragile", "-- @table counters\n-- @arg bad int\n-- @attempts 1\n"
                         "UPDATE counters SET n = n + 1 + 0 / (id - :bad) WHERE :batch");
}

Test(steering, resume_names_the_flags_that_remain) {
    counters_create(100);
    assert_text(backfillctl("pause", "bump").out, "paused bump\n");
    assert_text(backfillctl("pause", "--for", "1h").out, "paused everything for 1h 00m\n");
    cr_assert_gt(number_in(redis_cli("TTL", "backfill:paused")), 3000);
    start_worker();
    const char *id = json_get_text(output_json(enqueue("bump", "--json")), "id");
    assert_exit(backfillctl("pause", id), 0);
    assert_status("bump", "state", "paused");

    struct outcome resumed = backfillctl("resume", "bump");
    assert_contains(resumed.out, "the flag \"paused\" remains; `backfillctl resume` lifts it");
    assert_contains(resumed.out, formatted("`backfillctl resume %s` lifts it", id));
    assert_contains(backfillctl("resume").out, "paused-run:");
    assert_exit(backfillctl("check", "bump"), 1);
    assert_no_row_changed("counters");

    assert_lacks(backfillctl("resume", id).out, "remains");
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_each_row_once("counters");
}

Test(steering, a_pause_holds_if_either_server_takes_it) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    redis_server_stop(fixture.redis);
    assert_refused(backfillctl("pause", "bump"), 0, "holds in PostgreSQL");
    assert_status("bump", "state", "paused");

    postgres_stop(fixture.postgres, STOP_FAST);
    assert_refused(backfillctl("pause"), 3, "cannot reach PostgreSQL");
    redis_server_resume(fixture.redis);
    assert_refused(backfillctl("pause"), 0, "holds in Redis");
    assert_redis("1", "EXISTS", "backfill:paused");
}

Test(steering, a_cancelled_run_is_retuned_and_goes_on_from_its_cursor) {
    counters_create(200);
    start_worker();
    assert_exit(enqueue("bump", "--batch-size", "1", "--sleep", "200ms"), 0);
    await_rows_changed("counters", 1);
    assert_exit(backfillctl("retry", "bump"), 1);
    assert_refused(backfillctl("wait", "bump", "--timeout", "50ms"), 1, "timed out");
    assert_contains(backfillctl("cancel", "bump").out, "cancelled");
    assert_status("bump", "rows_changed", db_value("SELECT sum(n) FROM counters"));
    assert_refused(backfillctl("wait", "bump"), 1, "backfillctl retry");

    assert_refused(backfillctl("resume", "bump"), 0, "backfillctl retry");
    assert_refused(backfillctl("set", "bump", "slep=0"), 2, "did you mean \"sleep\"?");
    assert_refused(backfillctl("set", "bump", "lanes=0"), 2, "out of range");
    assert_refused(backfillctl("set", "bump"), 2, "SETTING=VALUE");
    assert_exit(backfillctl("set", "bump", "sleep=none", "batch-size=50"), 0);
    assert_exit(backfillctl("retry", "bump", "--wait"), 0);
    assert_each_row_once("counters");
    assert_exit(backfillctl("cancel", "bump"), 1);
}

Test(steering, retry_takes_a_mended_file_only_with_reload) {
    counters_create(20);
    write_fragile_job();
    assert_refused(enqueue("fragile", "bad=15", "--inline", "--batch-size", "4"), 1, "--reload");
    assert_contains(backfillctl("errors", "fragile").out, "failed   key (15): ");
    write_job("fragile",
              "-- @table counters\n-- @arg bad int\nUPDATE counters SET n = n + 1 WHERE :batch AND :bad > 0");
    assert_exit(backfillctl("retry", "fragile", "--inline"), 1);
    assert_exit(backfillctl("retry", "fragile", "--reload", "--inline"), 0);
    assert_each_row_once("counters");
}

Test(steering, a_change_asks_which_run_and_check_needs_them_all) {
    counters_create(5);
    write_fragile_job();
    assert_exit(enqueue("fragile", "bad=100", "--inline"), 0);
    assert_exit(enqueue("fragile", "bad=101"), 0);
    assert_exit(enqueue("fragile", "bad=102"), 0);
    assert_exit(backfillctl("check", "fragile"), 1);
    assert_exit(backfillctl("check", "fragile", "bad=100"), 0);
    assert_refused(backfillctl("cancel", "fragile"), 2, "which run?");
    assert_refused(backfillctl("cancel", "fragile", "bda=101"), 2, "bda");

    assert_exit(backfillctl("set", "fragile", "bad=101", "lanes=5"), 0);
    assert_exit(backfillctl("cancel", "fragile", "bad=102"), 0);
    assert_db("SELECT args->>'bad', state, settings->>'lanes' FROM backfill.runs ORDER BY number",
              "100|succeeded|\n101|queued|5\n102|cancelled|");
    assert_contains(backfillctl("cancel", "fragile").out, "bad=101");
}

Test(steering, undo_follows_the_run_back) {
    counters_create(50);
    write_bump_job("counters", "-- @undo n\n");
    assert_exit(enqueue("bump", "--inline"), 0);
    db_exec("UPDATE counters SET n = 7 WHERE id = 3");
    start_worker();
    struct outcome undo = backfillctl("undo", "bump", "--wait");
    assert_exit(undo, 0);
    assert_contains(undo.out, "undone, 49 rows restored, 1 row left");
    assert_text(counter_values("counters"), "0,7");
    assert_contains(backfillctl("errors", "bump").out, "left     key (3)");
    assert_exit(backfillctl("check", "bump"), 1);
}

Test(steering, wait_outlasts_a_restart_of_postgresql) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    struct child *waiter = child_start("backfillctl", "wait", "bump");
    await_log(waiter, "no worker is listening");
    postgres_stop(fixture.postgres, STOP_FAST);
    await_log(waiter, "waiting for database");
    postgres_resume(fixture.postgres);
    assert_exit(enqueue("bump", "--inline"), 0);
    assert_exit(child_wait(waiter), 0);
}
