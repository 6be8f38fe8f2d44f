// Starting runs: once, again, inline, and for a whole folder.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(enqueue);

Test(enqueue, a_job_is_started_once_unless_asked_again) {
    counters_create(500);
    json_t *first = output_json(enqueue("bump", "--json"));
    cr_assert(json_get_flag(first, "created"));
    assert_text(json_get_text(first, "reason"), "no worker is listening");
    assert_redis("1", "LLEN", "backfill:queue:default");

    struct outcome repeat = enqueue("bump", "--lanes", "3");
    assert_refused(repeat, 0, "keeps its settings");
    assert_contains(repeat.out, formatted("already enqueued: bump (run %s)", json_get_text(first, "id")));
    assert_redis("1", "LLEN", "backfill:queue:default");
    assert_refused(enqueue("bump", "--wait", "--timeout", "100ms"), 1, "timed out");
    struct child *waiter = child_start("enqueue", "bump", "--wait");
    await_log(waiter, "no worker is listening");
    assert_refused(child_end(waiter, SIGINT), 1, "the run goes on");

    start_worker();
    assert_contains(enqueue("bump", "--wait").out, "succeeded, 500 rows changed");
    write_bump_job("counters", "-- edited\n");
    assert_refused(enqueue("bump", "--wait"), 0, "the job file has changed");
    assert_each_row_once("counters");

    assert_exit(enqueue("bump", "--again", "--wait"), 0);
    assert_text(counter_values("counters"), "2");
}

Test(enqueue, again_does_not_repeat_an_unfinished_run_by_accident) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    assert_refused(enqueue("bump", "--again"), 0, "starts nothing");
    assert_exit(backfillctl("cancel", "bump"), 0);
    assert_refused(enqueue("bump"), 1, "backfillctl retry");
    assert_refused(enqueue("bump", "--again", "--inline"), 1, "--from-start");
    assert_no_row_changed("counters");
    assert_exit(enqueue("bump", "--again", "--from-start", "--inline"), 0);
    assert_each_row_once("counters");
    assert_db("SELECT state FROM backfill.runs ORDER BY number", "cancelled\nsucceeded");
}

Test(enqueue, a_run_is_known_by_its_arguments_however_they_are_spelt) {
    counters_create(10);
    const char *path = write_file(
        formatted("%s/add.sql", test_folder()),
        "-- @table counters\n-- @arg amount int\nUPDATE counters SET n = n + :amount WHERE :batch");
    assert_exit(enqueue(path, "amount=5", "--inline"), 0);
    assert_contains(enqueue(path, "amount=05", "--inline").out, "already enqueued");
    assert_exit(enqueue(path, "amount=2", "--inline"), 0);
    assert_text(counter_values("counters"), "7");
    assert_exit(backfillctl("check", "add", "amount=+2"), 0);
    assert_refused(backfillctl("check", "add", "amount=3"), 1, "add amount=3 has no run");
}

Test(enqueue, a_setting_given_as_an_argument_is_pointed_to_its_flag) {
    counters_create(1);
    assert_refused(enqueue("bump", "lanes=4"), 2, "enqueue --lanes");
}

Test(enqueue, a_changed_default_is_still_the_same_job) {
    counters_create(10);
    write_bump_job("counters", "-- @arg step int = 1\n");
    assert_exit(enqueue("bump"), 0);
    assert_exit(backfillctl("cancel", "bump"), 0);
    write_bump_job("counters", "-- @arg step int = 2\n");
    assert_exit(enqueue("bump", "--inline"), 1);
    assert_exit(enqueue("bump", "--again", "--from-start", "--inline"), 0);
    assert_exit(backfillctl("check", "bump"), 0);
    write_job("next", "-- @table counters\n-- @after bump\nUPDATE counters SET n = 0 WHERE :batch");
    assert_text(json_get_text(output_json(enqueue("next", "--json")), "state"), "queued");
}

Test(enqueue, inline_needs_no_redis_and_goes_on_after_an_interrupt) {
    counters_create(100);
    redis_server_stop(fixture.redis);
    struct child *first = child_start("enqueue", "bump", "--inline", "--batch-size", "1", "--sleep", "500ms");
    await_rows_changed("counters", 1);
    assert_refused(child_end(first, SIGINT), 1, "nothing is lost");
    assert_text(counter_values("counters"), "0,1");

    assert_exit(backfillctl("set", "bump", "sleep=none", "batch-size=auto"), 0);
    struct outcome second = enqueue("bump", "--inline", "--json");
    assert_exit(second, 0);
    cr_assert_eq(json_get_integer(output_json(second), "rows_changed"), 100);
    assert_each_row_once("counters");
}

Test(enqueue, several_at_once_on_a_new_database_make_one_run) {
    counters_create(100);
    struct session *gate = session_open(fixture.postgres->url);
    session_exec(gate, "BEGIN; LOCK counters");
    struct child *children[4];
    for (size_t i = 0; i < COUNT_OF(children); i++)
        children[i] = child_start("enqueue", "bump", "--json");
    await_db("SELECT count(*) FROM pg_locks WHERE NOT granted", "4");
    session_exec(gate, "COMMIT");
    int created = 0;
    for (size_t i = 0; i < COUNT_OF(children); i++) {
        struct outcome outcome = child_wait(children[i]);
        assert_exit(outcome, 0);
        created += json_get_flag(output_json(outcome), "created");
    }
    cr_assert_eq(created, 1);
    assert_db("SELECT count(*) FROM backfill.runs", "1");
    assert_redis("1", "LLEN", "backfill:queue:default");
}

Test(enqueue, all_takes_the_folders_own_jobs_in_the_order_of_after) {
    counters_create(10);
    write_job("a_times_ten",
              "-- @table counters\n-- @after bump\nUPDATE counters SET n = n * 10 WHERE :batch");
    write_job("needy", "-- @table counters\n-- @arg to int\nUPDATE counters SET n = :to WHERE :batch");
    write_job("bump.test", "not a job");
    make_folder("jobs/examples");
    write_job("examples/zero", "-- @table counters\nUPDATE counters SET n = 0 WHERE :batch");
    assert_refused(enqueue("--all", "--inline"), 0, "needy is left out");
    assert_text(counter_values("counters"), "10");

    write_job("later", "-- @table counters\nUPDATE counters SET n = n + 5 WHERE :batch");
    cr_assert_eq(json_array_size(output_json(enqueue("--all", "--inline", "--json"))), 3);
    assert_text(counter_values("counters"), "15");

    db_exec("DROP TABLE counters");
    assert_exit(enqueue("--all"), 0);
}

Test(enqueue, all_does_not_wait_behind_a_job_that_has_failed) {
    counters_create(3);
    write_job("first", "-- @table counters\n-- @attempts 1\nUPDATE counters SET n = 1 / n WHERE :batch");
    write_bump_job("counters", "-- @after first\n");
    write_job("last", "-- @table counters\n-- @after bump\nUPDATE counters SET n = 9 WHERE :batch");
    assert_exit(enqueue("--all", "--inline"), 1);
    assert_exit(enqueue("--all", "--wait"), 1);
    assert_db("SELECT job, state FROM backfill.runs ORDER BY number",
              "first|failed\nbump|waiting\nlast|waiting");
    assert_no_row_changed("counters");
}
