#include "support/counters.h"
#include "support/examples.h"
#include "support/files.h"
#include "support/fixture.h"

#include <stdlib.h>
#include <sys/stat.h>

SUITE_WITH_SERVERS(command_job);

// The job "piped" adds 1 to each row that the shell script `body` passes on.
static const char *write_piped_job(const char *body) {
    write_job("piped", "-- @command program\n-- @key id\n-- @query\nSELECT id FROM counters FOR UPDATE;\n"
                       "-- @each\nUPDATE counters SET n = n + 1 WHERE id = :id");
    const char *path =
        write_file(formatted("%s/program", fixture.jobs_folder), formatted("#!/bin/sh\n%s\n", body));
    cr_assert_eq(chmod(path, 0755), 0);
    return path;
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
    assert_contains(failure_of("echo '[1]'"), "JSON object");
    assert_contains(failure_of("echo '{\"other\": 1}'"), "\"id\"");
}

Test(command_job, a_failed_attempt_is_made_again) {
    counters_create(20);
    write_piped_job(formatted("cat; ! mkdir %s/failed_once", test_folder()));
    assert_exit(enqueue("piped", "--inline"), 0);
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
