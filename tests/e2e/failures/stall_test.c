// A run that does not move says why, and one that is itself at fault ends as failed.
#include "support/files.h"
#include "support/gate.h"
#include "support/port.h"
#include "support/web.h"

#include <stdlib.h>
#include <sys/stat.h>

SUITE_WITH_SERVERS(stall);

static void write_job_where(const char *condition) {
    write_job("bump",
              formatted("-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch AND %s", condition));
}

static void write_piped_job(const char *script) {
    write_job("bump", "-- @command program\n-- @key id\n-- @query\nSELECT id FROM counters;\n"
                      "-- @each\nUPDATE counters SET n = n + 1 WHERE id = :id");
    chmod(write_file(formatted("%s/program", fixture.jobs_folder), formatted("#!/bin/sh\n%s\n", script)),
          0755);
}

static void assert_fails_with(const char *part) {
    assert_exit(bump_inline("--again", "--from-start", "--attempts=1"), 1);
    assert_status("bump", "state", "failed");
    assert_contains(status_field("bump", "error"), part);
}

Test(stall, errors_that_only_look_like_passing_ones_fail_the_run) {
    counters_create(10);
    db_exec(formatted("CREATE EXTENSION postgres_fdw; CREATE SERVER far FOREIGN DATA WRAPPER postgres_fdw"
                      " OPTIONS (host '127.0.0.1', port '%d'); CREATE USER MAPPING FOR postgres SERVER far;"
                      "CREATE FOREIGN TABLE remote (id bigint) SERVER far",
                      port_reserve()));
    write_job_where("id IN (SELECT id FROM remote)");
    assert_fails_with("could not connect to server \"far\"");

    db_exec("CREATE FUNCTION denied(bigint) RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN"
            " RAISE insufficient_privilege; END $$");
    write_job_where("denied(id)");
    assert_fails_with("insufficient_privilege");

    db_exec("CREATE FUNCTION conflicts(bigint) RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN"
            " RAISE serialization_failure; END $$");
    write_job_where("conflicts(id)");
    assert_fails_with("serialization_failure");
}

Test(stall, a_batch_that_is_cut_off_each_time_says_so_and_fails) {
    counters_create(10);
    write_job_where("(id <> 5 OR pg_terminate_backend(pg_backend_pid()))");
    start_worker();
    assert_exit(enqueue("bump", "--attempts=2"), 0);
    await_reason("bump", "interrupted");
    await_state("bump", "failed");
    assert_contains(status_field("bump", "error"), "terminating connection");
}

Test(stall, an_error_that_the_encoding_lacks_is_recorded) {
    db_exec("CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
    const char *url = postgres_url(fixture.postgres->port, "postgres", "latin");
    setenv("DATABASE_URL", url, 1);
    value_at(url, counters_sql(10));
    write_piped_job("echo 'no \xE2\x82\xAC left' >&2; exit 1");
    assert_fails_with("no ? left");
    // One of the two is cut in the middle of a character.
    for (const char **start = WORDS("", "x"); *start; start++) {
        write_job_where(formatted("(id || '%s' || repeat(chr(233), 600))::int > 0", *start));
        assert_fails_with("\xC3\xA9...");
    }
}

Test(stall, connections_that_are_closed_while_idle_cost_nothing) {
    counters_create(10);
    static const char close_all[] =
        "SELECT count(pg_terminate_backend(pid)) FROM pg_stat_activity WHERE application_name = 'pgbackfill'";
    write_piped_job(
        formatted("cd %s; echo call >>calls; until [ -e go ]; do sleep 0.01; done; cat", test_folder()));
    struct child *run = start_bump_inline("--batch-size=100");
    await_text(try_read_file(formatted("%s/calls", test_folder())), "call\n");
    await_db(close_all, "0");
    write_file(formatted("%s/go", test_folder()), "");
    assert_exit(child_wait(run), 0);
    assert_each_row_once("counters");
    assert_text(read_file(formatted("%s/calls", test_folder())), "call\n");

    int port = dashboard_start(NULL).port;
    assert_contains(web(port, "/metrics").body, "backfill_database_up{database=\"default\"} 1");
    await_db(close_all, "0");
    redis_cli("CLIENT", "KILL", "TYPE", "normal");
    const char *metrics = web(port, "/metrics").body;
    assert_contains(metrics, "backfill_database_up{database=\"default\"} 1");
    assert_contains(metrics, "backfill_redis_up 1");
}

Test(stall, a_snapshot_outlasts_transaction_timeout) {
    needs_postgres(>= 17);
    counters_create(10);
    write_job(
        "bump",
        "-- @snapshot\n-- @key id\n-- @query\nSELECT id FROM counters WHERE pg_sleep(0.1) IS NOT NULL;\n"
        "-- @update\nUPDATE counters SET n = n + 1 WHERE id = ANY(:keys)");
    db_exec("ALTER DATABASE postgres SET transaction_timeout = '500ms'");
    assert_exit(bump_inline("--attempts=1"), 0);
    assert_each_row_once("counters");
}

static void let_a_minute_pass(void) {
    db_exec("UPDATE backfill.samples SET at = at - interval '1 min';"
            "UPDATE backfill.runs SET tuned_at = tuned_at - interval '1 min'");
}

Test(stall, a_run_that_nothing_holds_has_a_reason_after_30_seconds) {
    gate_create();
    assert_exit(enqueue("bump", "--lanes=1"), 0);
    assert_db("SELECT reason FROM backfill.status", "");
    let_a_minute_pass();
    assert_contains(db_value("SELECT reason FROM backfill.status"), "none is open in the database");

    gate_move(1);
    assert_exit(backfillctl("set", "bump", "sleep=1h"), 0);
    start_worker();
    await_gate();
    let_a_minute_pass();
    const char *pid;
    await_that(*(pid = db_value("SELECT pid FROM pg_stat_activity WHERE wait_event = 'PgSleep'")),
               "its sleep");
    await_reason("bump", formatted("process %s is still in one transaction", pid));

    gate_open();
    await_rows_changed("counters", 1);
    let_a_minute_pass();
    await_reason("bump", "for sleep or max-rate");
}

Test(stall, a_duty_that_fails_does_not_stop_the_others) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    db_exec("CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'not now'; END $$;"
            "CREATE TRIGGER refuse BEFORE UPDATE ON backfill.pause_counter EXECUTE FUNCTION refuse()");
    redis_cli("FLUSHALL");
    struct child *worker = start_worker();
    await_log(worker, "cannot reconcile the pauses");
    await_state("bump", "succeeded");
    assert_each_row_once("counters");
}
