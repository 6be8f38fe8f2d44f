#include "support/counters.h"
#include "support/examples.h"
#include "support/files.h"
#include "support/fixture.h"

#include <stdlib.h>
#include <sys/stat.h>

SUITE_WITH_SERVERS(command_job);

// The job "piped" adds 1 to each row that the shell script `body` passes on. `lines` go on top of the job.
static const char *write_piped_job_with(const char *lines, const char *body) {
    write_job("piped",
              formatted("%s-- @command program\n-- @key id\n-- @query\nSELECT id FROM counters FOR UPDATE;\n"
                        "-- @each\nUPDATE counters SET n = n + 1 WHERE id = :id",
                        lines));
    const char *path =
        write_file(formatted("%s/program", fixture.jobs_folder), formatted("#!/bin/sh\n%s\n", body));
    cr_assert_eq(chmod(path, 0755), 0);
    return path;
}

#define write_piped_job(body) write_piped_job_with("", body)
#define write_kept_job(body) write_piped_job_with("-- @keep-alive\n", body)

// How many lines the program has added to the file "calls" in its folder.
static size_t calls_noted(void) {
    const char *calls = try_read_file(formatted("%s/calls", test_folder()));
    return calls ? occurrences(calls, "\n") : 0;
}

static const char *failure_of(const char *body) {
    write_piped_job(body);
    assert_exit(enqueue("piped", "--inline", "--again", "--from-start", "--attempts=1"), 1);
    assert_no_row_changed("counters");
    return status_field("piped", "error");
}

Test(command_job, survives_a_kill) {
    load_examples();
    run_with_kill("customers WHERE id = 220", "encode_emails");
    assert_db(
        "SELECT count(*) FROM customers WHERE ascii_email = 'Customer' || id || '@xn--bcher-kva.example'",
        "500");
    assert_status("encode_emails", "rows_changed", "500");
}

Test(command_job, a_crash_or_bad_output_fails_with_the_cause_and_stderr) {
    counters_create(1);
    const char *error = failure_of("cat; echo 'quota used up' >&2; exit 3");
    assert_contains(error, "quota used up");
    assert_contains(error, "3");
    assert_contains(failure_of("cat; kill -KILL $$"), "signal");
    error = failure_of("echo '<html>'; echo 'login needed' >&2");
    assert_contains(error, "JSON");
    assert_contains(error, "login needed");
    assert_contains(failure_of("echo '{\"backfill_retry_after\": \"soon\"}'"), "number of seconds");
    assert_contains(failure_of("echo '[1]'"), "JSON object");
    assert_contains(failure_of("echo '{\"other\": 1}'"), "\"id\"");
}

Test(command_job, a_failed_attempt_is_made_again) {
    counters_create(1);
    write_piped_job(formatted("cat; ! mkdir %s/failed_once", test_folder()));
    assert_exit(enqueue("piped", "--inline", "--batch-size=1"), 0);
    assert_each_row_once("counters");
    assert_status("piped", "retries", "1");
}

Test(command_job, the_time_limit_ends_the_program_and_its_children) {
    counters_create(1);
    const char *lock = formatted("%s/lock", test_folder());
    write_piped_job(formatted("flock %s sleep 170 & wait", lock));
    assert_exit(enqueue("piped", "--inline", "--attempts=1", "--statement-timeout=1s"), 1);
    assert_fails_with("piped", "statement-timeout");
    assert_exit(child_run("flock", "--timeout", "30", lock, "true"), 0);
}

Test(command_job, holds_no_lock_or_transaction_while_the_program_runs) {
    counters_create(20);
    const char *started = formatted("%s/started", test_folder());
    const char *gate = formatted("%s/gate", test_folder());
    write_piped_job(formatted("touch %s; until [ -e %s ]; do sleep 0.05; done; cat", started, gate));
    struct child *run = child_start("enqueue", "piped", "--inline");
    await_that(try_read_file(started), "the program to start");
    assert_db("SELECT count(*) FROM pg_stat_activity WHERE state LIKE 'idle in%'", "0");
    db_exec("BEGIN; LOCK counters NOWAIT; COMMIT");
    write_file(gate, "");
    assert_exit(child_wait(run), 0);
    assert_each_row_once("counters");
}

Test(command_job, passes_exact_values_through_more_than_a_pipe_holds) {
    db_exec("CREATE TABLE t (id bigint PRIMARY KEY, body text, copy text DEFAULT 'unset');"
            "INSERT INTO t SELECT 9007199254740992 + g, nullif(repeat(E'\"\\\\\\né', g % 3 * 5000), '') "
            "FROM generate_series(1, 60) g");
    write_piped_job("exec cat");
    assert_exit(run_inline("copy",
                           "-- @command program\n-- @key id\n-- @query\nSELECT id, body FROM t;\n"
                           "-- @update\nUPDATE t SET copy = r.body FROM :rows r WHERE r.id = t.id",
                           "--batch-size=60"),
                0);
    assert_db("SELECT count(*) FROM t WHERE copy IS NOT DISTINCT FROM body", "60");
}

Test(command_job, runs_only_a_program_in_the_workers_own_folder) {
    counters_create(20);
    write_piped_job("exec cat");
    assert_exit(enqueue("piped", "--attempts=1"), 0);
    setenv("PATH", formatted("%s:%s", fixture.jobs_folder, getenv("PATH")), 1);
    struct child *lacking = start_worker("--jobs", make_folder("empty"));
    await_log(lacking, "empty/program");
    await_reason("piped", "empty/program");
    assert_no_row_changed("counters");
    start_worker();
    assert_succeeds("piped");
    assert_each_row_once("counters");
}

Test(command_job, a_crash_on_one_row_is_narrowed_down_to_it) {
    counters_create(300);
    write_piped_job(
        "rows=$(cat); case $rows in *'\"150\"'*) echo unreadable >&2; exit 1; esac; echo \"$rows\"");
    assert_exit(enqueue("piped", "--inline", "--attempts=1"), 1);
    assert_fails_with("piped",
                      "row id = 150: @command program: it exited with code 1; its stderr: unreadable");
    assert_exit(backfillctl("set", "piped", "--on-error=skip", "--attempts=2"), 0);
    assert_exit(backfillctl("retry", "piped", "--inline"), 1);
    assert_status("piped", "state", "partial");
    assert_db("SELECT string_agg(id::text, ',') FROM counters WHERE n <> 1", "150");
    assert_contains(backfillctl("errors", "piped").out, "150");
}

Test(command_job, a_reported_bad_row_is_skipped_with_no_attempt_spent) {
    counters_create(300);
    write_piped_job("exec sed -E 's/\"(7|299)\"/&,\"backfill_bad_row\":\"too long\"/'");
    assert_exit(enqueue("piped", "--inline", "--on-error=skip"), 1);
    assert_db("SELECT string_agg(id::text, ',' ORDER BY id) FROM counters WHERE n <> 1", "7,299");
    assert_status("piped", "retries", "0");
    cr_assert_eq(occurrences(backfillctl("errors", "piped").out, "too long"), 2);
}

Test(command_job, waits_as_long_as_the_program_asks_and_spends_no_attempt) {
    counters_create(20);
    write_piped_job(
        "echo >>calls; echo '{\"backfill_retry_after\": 3600, \"reason\": \"no quota\"}'; exit 1");
    assert_exit(enqueue("piped", "--attempts=1", "--lanes=1"), 0);
    start_worker();
    await_reason("piped", "no quota");
    assert_db("SELECT bool_or(not_before > now() + '50 min') FROM backfill.lanes", "t");
    cr_assert_eq(calls_noted(), 1);
    write_piped_job("exec cat");
    db_exec("UPDATE backfill.lanes SET not_before = NULL");
    assert_succeeds("piped");
    assert_each_row_once("counters");
    assert_status("piped", "retries", "0");
}

Test(command_job, batches_shrink_to_what_the_program_can_do_before_it_must_wait) {
    counters_create(100);
    write_piped_job("exec sed '31{s/.*/{\"backfill_retry_after\":0}/;q}'");
    assert_exit(enqueue("piped", "--inline", "--attempts=1"), 0);
    assert_each_row_once("counters");
}

Test(command_job, stderr_reaches_the_log_only_at_debug) {
    counters_create(1);
    write_piped_job("echo 'loaded the model' >&2; cat");
    assert_lacks(enqueue("piped", "--inline").err, "loaded the model");
    assert_contains(enqueue("piped", "--inline", "--again", "--log-level=debug").err,
                    "program: loaded the model\n");
}

Test(command_job, takes_whole_batches_and_no_stripes) {
    db_exec("CREATE TABLE counters AS SELECT g AS id, 0 AS n FROM generate_series(1, 10000) g;"
            "ALTER TABLE counters ADD PRIMARY KEY (id); ANALYZE counters");
    write_piped_job("echo >>calls; exec cat");
    assert_exit(run_inline("all_at_once",
                           "-- @command program\n-- @key id\n-- @query\nSELECT id FROM counters;\n"
                           "-- @update\nUPDATE counters SET n = n + 1 WHERE id = ANY (:keys)",
                           "--batch-size=250", "--lanes=1"),
                0);
    assert_each_row_once("counters");
    cr_assert_eq(calls_noted(), 40);
}

Test(command_job, a_json_array_fills_an_array_column) {
    static const char *const updates[] = {
        "-- @update\nUPDATE t SET v = r.v, tags = r.tags, doc = r.doc FROM :rows r WHERE r.id = t.id",
        "-- @update\nUPDATE t SET v = r.other, tags = r.tags::text[], doc = r.doc FROM :rows r WHERE r.id = t.id",
        "-- @each\nUPDATE t SET v = :v, tags = :tags, doc = :doc WHERE id = :id",
        ("-- @each\nUPDATE t SET v = :other::double precision[], doc = :doc,"
         " tags = ARRAY(SELECT jsonb_array_elements_text(:tags::jsonb)) WHERE id = :id"),
    };
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, v real[], tags text[], doc jsonb); INSERT INTO t VALUES (1), (2), (3)");
    write_piped_job(
        "cat <<'END'\n"
        "{\"id\":1, \"v\":[[0.5,1e-3]], \"other\":[[0.5,1e-3]], \"tags\":[\"a,[b]\",null], \"doc\":[1]}\n"
        "{\"id\":2, \"v\":\"{2}\", \"other\":\"{2}\", \"tags\":[], \"doc\":[]}\n"
        "{\"id\":3, \"v\":null, \"other\":null, \"tags\":[\"NULL\"], \"doc\":null}\nEND");
    for (size_t i = 0; i < COUNT_OF(updates); i++) {
        db_exec("UPDATE t SET v = '{9}', tags = NULL, doc = NULL");
        assert_exit(run_inline(formatted("fill_%zu", i),
                               formatted("-- @command program\n-- @key id\n-- @query\nSELECT id FROM t;\n%s",
                                         updates[i])),
                    0);
        assert_db("SELECT string_agg(concat_ws(' ', v, tags, doc), '; ' ORDER BY id) FROM t",
                  "{{0.5,0.001}} {\"a,[b]\",NULL} [1]; {2} {} []; {\"NULL\"}");
    }
}

Test(command_job, keep_alive_starts_the_program_once_and_ends_it_with_the_worker) {
    counters_create(20000);
    write_kept_job("echo >>calls; flock lock sleep 170 & exec cat");
    struct child *worker = start_worker("--concurrency=4");
    assert_exit(enqueue("piped", "--wait", "--lanes=1", "--batch-size=8000"), 0);
    assert_each_row_once("counters");
    cr_assert_eq(calls_noted(), 1);
    assert_exit(child_end(worker, SIGTERM), 0);
    assert_exit(child_run("flock", "--timeout", "30", "lock", "true"), 0);
}

Test(command_job, keep_alive_starts_a_program_again_that_has_crashed_or_exited) {
    counters_create(100);
    write_kept_job("while read -r row; do case $row in *'\"50\"'*) exit 1; esac; echo \"$row\"; done");
    assert_exit(enqueue("piped", "--inline", "--batch-size=10", "--attempts=1", "--on-error=skip"), 1);
    assert_db("SELECT string_agg(id::text, ',') FROM counters WHERE n <> 1", "50");
}

Test(command_job, keep_alive_takes_no_rows_without_the_end_line) {
    counters_create(1);
    write_kept_job("head -n 1");
    assert_exit(enqueue("piped", "--inline", "--attempts=1"), 1);
    assert_fails_with("piped", "before it had printed the batch's end line");
    write_kept_job("head -n 2 | tac");
    assert_exit(backfillctl("retry", "piped", "--inline"), 1);
    assert_fails_with("piped", "more after the batch's end line");
    assert_no_row_changed("counters");
    assert_refused(run_inline("no_program", "-- @keep-alive\nUPDATE counters SET n = 1"), 2,
                   "only with @command");
}
