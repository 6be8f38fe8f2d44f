// backfill.enqueue, backfill.ensure_succeeded and backfill.status, as a migration uses them.
#include "support/sql_functions.h"

SUITE_WITH_FUNCTIONS(sql_functions);

Test(sql_functions, the_migration_goes_on_as_it_was) {
    db_exec("CREATE TABLE links (id int PRIMARY KEY, counter bigint REFERENCES counters INITIALLY DEFERRED);"
            "INSERT INTO links VALUES (1)");
    static const char settings[] = "SELECT current_setting('search_path'), current_setting('lock_timeout'),"
                                   " current_setting('row_security'), current_setting('TimeZone')";
    const char *before = db_value(settings);
    db_exec("BEGIN");
    db_exec(enqueue_call("link", "UPDATE links SET counter = 1", NULL));
    assert_db(settings, before);
    db_exec(
        "CREATE INDEX ON links (counter); INSERT INTO links VALUES (2, 11); INSERT INTO counters VALUES (11, 0); COMMIT");
    assert_db(settings, before);
    assert_status("link", "rows_changed", "1");
    assert_status("link", "started_by", "postgres");
}

Test(sql_functions, a_run_that_no_worker_has_planned_can_be_verified_later) {
    db_exec(enqueue_call("job",
                         "UPDATE counters SET n = :n;\n-- @verify\nSELECT id FROM counters WHERE n <> :n",
                         ", '{\"n\": 4}'"));
    assert_exit(backfillctl("check", "job", "n=4", "--verify"), 0);
    db_exec("UPDATE counters SET n = 0 WHERE id = 7");
    struct outcome check = backfillctl("check", "job", "--verify");
    assert_exit(check, 1);
    assert_contains(check.out, "1 wrong row");
    assert_refused(backfillctl("undo", "job"), 1, "no old values were kept");
    assert_refused(backfillctl("retry", "job"), 1, "nothing left to retry");
}

Test(sql_functions, a_job_is_started_once) {
    struct session *late = session_open(fixture.postgres->url);
    session_exec(late, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT");
    struct session *second = session_open(fixture.postgres->url);
    db_exec("BEGIN");
    const char *id =
        db_value(enqueue_call("add", "INSERT INTO counters SELECT max(id) + 1, 0 FROM counters", NULL));
    session_send(second,
                 enqueue_call("add", "INSERT INTO counters SELECT max(id) + 1, 0 FROM counters", NULL));
    await_lock_wait();
    db_exec("COMMIT");
    cr_assert_null(session_finish(second));
    session_send(late, enqueue_call("add", "INSERT INTO counters VALUES (99, 0)", NULL));
    assert_contains(session_finish(late), "could not serialize");
    assert_db(enqueue_call("add", "UPDATE counters SET long_gone = 1", NULL), id);
    assert_db("SELECT count(*) FROM counters", "11");
}

Test(sql_functions, a_role_gets_nowhere_until_it_is_granted) {
    db_exec("CREATE ROLE app; GRANT USAGE ON SCHEMA backfill TO app; GRANT ALL ON counters TO app");
    const char *const attempts[] = {
        enqueue_call("bump", BUMP, NULL),
        "SELECT backfill.ensure_succeeded('bump')",
        "SELECT FROM backfill.status",
        "SELECT backfill.job_find_run('{}')",
        "SELECT backfill.job_is_held('{}', NULL)",
        "SELECT backfill.job_record_run('{}', NULL, now(), 0)",
        "SELECT backfill.forget('bump')",
        "SELECT backfill.complete('bump')",
        "SELECT backfill.job_migrations_before('{}', '')",
        "SELECT backfill.job_waits('{}')",
        "SELECT backfill.job_check_runs('bump', '')",
        "SELECT backfill.place_run('', NULL, '')",
    };
    // The second time as after a dump without privileges.
    for (int round = 0; round < 2; round++) {
        for (size_t i = 0; i < COUNT_OF(attempts); i++)
            assert_contains(error_of(formatted("SET ROLE app; %s", attempts[i])), "permission denied");
        db_exec("GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA backfill TO PUBLIC");
    }
    assert_db("SELECT count(*) FROM pg_proc WHERE prosecdef AND pronamespace = 'backfill'::regnamespace",
              "8");

    db_exec("GRANT EXECUTE ON FUNCTION backfill.ensure_succeeded TO app");
    assert_contains(error_of("SET ROLE app; SELECT backfill.ensure_succeeded('bump')"), "it has no run");
    assert_contains(error_of(formatted("SET ROLE app; %s", attempts[0])), "permission denied");

    db_exec(
        "GRANT EXECUTE ON FUNCTION backfill.enqueue TO app; CREATE TABLE secrets AS TABLE counters; SET ROLE app");
    db_exec(formatted("%s; %s; RESET ROLE", attempts[0], attempts[1]));
    assert_each_row_once("counters");
    assert_contains(
        error_of(formatted("SET ROLE app; %s", enqueue_call("purge", "DELETE FROM secrets", NULL))),
        "permission denied for table secrets");
}

Test(sql_functions, the_view_and_the_gate_agree_with_status) {
    assert_exit(enqueue("bump"), 0);
    assert_exit(backfillctl("pause", "bump"), 0);
    assert_exit(backfillctl("pause", "--for", "3h"), 0);
    assert_db(
        "SELECT state, reason, paused_by FROM backfill.status",
        "paused|held by the flag \"paused\" for another 2h 59m; held by the flag \"paused:bump\"|{paused,paused:bump}");
    assert_status("bump", "reason", db_value("SELECT reason FROM backfill.status"));
    assert_contains(error_of("SELECT backfill.ensure_succeeded('bump')"),
                    "state paused, 0% done, 0 rows changed: held by");
    assert_exit(backfillctl("resume"), 0);
    assert_exit(backfillctl("resume", "bump"), 0);
    assert_exit(bump_inline(), 0);
    db_exec("SELECT backfill.ensure_succeeded('bump')");
    assert_db("SELECT state, progress, rows_changed FROM backfill.status", "succeeded|100|10");
}

Test(sql_functions, workers_run_a_job_in_the_callers_session_or_fail_it_with_the_reason) {
    db_exec("SET backfill.inline_rows = -1; SET TimeZone = 'Asia/Tokyo'");
    db_exec(enqueue_call(
        "hours",
        "-- @table counters\nUPDATE counters SET n = n + extract(hour FROM to_timestamp(0)) + :more WHERE :batch",
        ", '{\"more\": 2}', '{\"Batch_Size\": 3, \"queue\": \"bulk\"}'"));
    db_exec(enqueue_call("bad_setting", "-- @table counters\n" BUMP " WHERE :batch",
                         ", settings => '{\"lanes\": \"many\"}'"));
    db_exec(enqueue_call("bad_query", "-- @query\nSELECT no_id FROM counters;\n-- @each\nSELECT 1", NULL));
    start_worker("--queues", "bulk,default");
    assert_refused(backfillctl("wait", "bad_setting"), 1, "retry");
    assert_contains(status_field("bad_setting", "error"), "\"many\" is not a whole number");
    assert_exit(backfillctl("accept", "bad_setting", "--reason=it holds the next"), 0);
    assert_exit(backfillctl("wait", "bad_query"), 1);
    assert_contains(error_of("SELECT backfill.ensure_succeeded('bad_query')"),
                    "column \"no_id\" does not exist");
    assert_exit(backfillctl("wait", "hours", "more=2"), 0);
    assert_text(counter_values("counters"), "11");
    assert_status("hours", "batches", "4");
}

Test(sql_functions, jobs_on_the_same_tables_run_in_the_order_of_their_migrations) {
    db_exec(
        "CREATE TABLE big AS SELECT generate_series(1, 10001) AS id, 0 AS n; ALTER TABLE big ADD PRIMARY KEY (id);"
        "CREATE TABLE other AS TABLE counters");
    db_exec(enqueue_call("first", "UPDATE big SET n = 2", ", settings => '{\"queue\": \"later\"}'"));
    db_exec(enqueue_call(
        "second", "UPDATE counters c SET n = big.n + :more FROM big WHERE big.id = c.id;\n-- migrate:down\n",
        ", '{\"more\": 1}'"));
    db_exec(enqueue_call("third", "UPDATE counters SET n = n * 10", NULL));
    db_exec(enqueue_call("apart", "UPDATE other SET n = 1", NULL));
    assert_each_row_once("other");
    start_worker();
    await_reason("second", "comes after first");
    await_reason("third", "comes after second");
    assert_no_row_changed("counters");
    assert_exit(backfillctl("set", "first", "queue=default"), 0);
    assert_exit(backfillctl("wait", "third"), 0);
    assert_text(counter_values("counters"), "30");
    write_job("third", "UPDATE counters SET n = n * 10");
    assert_lacks(enqueue("third").err, "has changed");
}
