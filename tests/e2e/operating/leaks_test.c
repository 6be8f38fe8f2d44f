// The values of arguments and rows stay in PostgreSQL. Each value here begins with "secret".
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/web.h"

#include <sys/stat.h>

static struct child *monitor, *worker;

// MONITOR shows all that is ever written to Redis, also by scripts.
static void start(void) {
    fixture_start();
    db_exec("CREATE TABLE people (id int PRIMARY KEY, name text, sealed text);"
            " INSERT INTO people SELECT i, 'secret-name-' || i FROM generate_series(1, 40) i");
    monitor = child_start("redis-cli", "-u", fixture.redis->url, "MONITOR");
    await_contains(child_output(monitor), "OK");
    worker = start_worker("--log-level=debug");
}

TestSuite(leaks, .init = start, .fini = fixture_stop);

#define SEAL "-- @arg key text\nUPDATE people SET sealed = name || :key"
#define hash_field(field) redis_cli("HGET", formatted("backfill:run:%s", status_field("seal", "id")), field)

static void assert_nothing_leaked(void) {
    redis_cli("ECHO", "the end");
    await_contains(child_output(monitor), "the end");
    assert_contains(child_output(monitor), status_field("seal", "id"));
    assert_lacks(child_output(monitor), "secret");
    assert_lacks(child_log(worker), "secret");
}

static void assert_fails_in_private(const char *job) {
    write_job("seal", job);
    assert_exit(enqueue("seal", "key=secret-key", "--attempts=2", "--again", "--from-start", "--wait"), 1);
    assert_contains(status_field("seal", "error"), "secret");
    await_text(hash_field("state"), "failed");
    assert_nothing_leaked();
}

Test(leaks, a_failing_row_is_named_by_its_key_alone) {
    db_exec("ALTER TABLE people ADD CHECK (id <> 30 OR sealed IS NULL)");
    assert_fails_in_private(SEAL);
    await_log(
        worker,
        "run failed: row id = 30: SQLSTATE 23514 (integrity constraint violation); see `backfillctl status");
    assert_contains(hash_field("error"), "[\"30\"]: SQLSTATE 23514");
    assert_text(hash_field("args"), "{\"key\":null}");
    await_contains(redis_cli("LINDEX", "backfill:dead", "0"), "row id = 30");
}

Test(leaks, not_through_a_message_that_quotes_a_value) {
    assert_fails_in_private(SEAL " || name::int");
    assert_fails_in_private("-- @tenants\nSELECT 1 AS shop;\n-- @arg key text\n-- @table people\n-- @update\n"
                            "UPDATE people SET sealed = :key || name::int WHERE :batch AND :shop = 1");
}

static void add_trigger(const char *body) {
    db_exec(
        formatted("CREATE FUNCTION object() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN %s RETURN NEW; END$$;"
                  " CREATE TRIGGER object BEFORE UPDATE ON people FOR EACH ROW EXECUTE FUNCTION object()",
                  body));
}

Test(leaks, not_through_notices_or_the_reason_of_a_retry) {
    add_trigger(
        "RAISE WARNING '%', NEW.sealed; RAISE '%', NEW.sealed USING errcode = 'io_error', hint = NEW.name;");
    write_job("seal", SEAL);
    assert_exit(enqueue("seal", "key=secret-key", "--attempts=100"), 0);
    await_contains(hash_field("reason"), "of 100 failed; see");
    await_reason("seal", "secret-key");
    await_log(worker, "will retry");
    assert_nothing_leaked();
}

Test(leaks, not_through_an_error_that_counts_as_an_outage) {
    add_trigger("RAISE '%', NEW.sealed USING errcode = 'disk_full';");
    write_job("seal", SEAL);
    assert_exit(enqueue("seal", "key=secret-key"), 0);
    await_contains(hash_field("reason"), "a worker cannot go on; see");
    await_log(worker, "SQLSTATE 53100");
    assert_nothing_leaked();
}

Test(leaks, not_through_an_index_that_cannot_be_built_again) {
    db_exec("CREATE INDEX by_number ON people ((sealed::int))");
    assert_fails_in_private("-- @indexes rebuild\n" SEAL);
}

// The debug log does show it.
Test(leaks, not_through_the_stderr_of_a_command) {
    child_end(worker, SIGTERM);
    worker = start_worker();
    const char *path =
        write_file(formatted("%s/program", fixture.jobs_folder), "#!/bin/sh\ncat >&2\nexit 1\n");
    cr_assert_eq(chmod(path, 0755), 0);
    assert_fails_in_private(
        "-- @arg key text\n-- @command program\n-- @key id\n-- @query\nSELECT id, name FROM people;\n"
        "-- @each\nUPDATE people SET sealed = :name || :key WHERE id = :id");
}

Test(leaks, not_through_the_dashboards_log_or_metrics) {
    write_job("seal", SEAL);
    struct dashboard dashboard = dashboard_start(NULL);
    const char *order = "{\"job\": \"seal\", \"args\": {\"key\": \"secret-key\"}}";
    assert_reply(web(dashboard.port, "/api/runs", order), 200, "secret-key");
    await_state("seal", "succeeded");
    assert_reply(web(dashboard.port, "/metrics"), 200, "seal");
    assert_lacks(web(dashboard.port, "/metrics").body, "secret");
    assert_contains(child_log(dashboard.child), status_field("seal", "id"));
    assert_lacks(child_log(dashboard.child), "secret");
    assert_nothing_leaked();
}
