// Migration files through backfill.enqueue and backfill.complete.
#include "support/migration_case.h"
#include "support/sql_functions.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(file_function);

#define NOTES                                                                                                \
    "CREATE TABLE notes (id int PRIMARY KEY, body text); INSERT INTO notes SELECT g, 'note ' || g FROM generate_series(1, 100) g;"
#define MOVE_BODY                                                                                            \
    "ALTER TABLE notes ADD size int; UPDATE notes SET size = length(body); CREATE INDEX ON notes (size);"    \
    "ALTER TABLE notes ALTER size SET NOT NULL, DROP body;"
#define AS_IF_LARGE "SET LOCAL backfill.inline_rows = 99;"

static void set_up(const char *setup) {
    migration_set_up(setup);
    db_exec(backfillctl("schema").out);
    db_exec("SET backfill.inline_ms = 60000");
}

Test(file_function, a_small_file_runs_in_the_callers_transaction) {
    const char *file = "BEGIN;" MOVE_BODY "COMMIT; CREATE TABLE sizes AS SELECT size FROM notes";
    set_up(NOTES);
    db_exec(formatted("BEGIN; %s; SELECT size FROM notes; ROLLBACK", enqueue_call("file", file, NULL)));
    assert_like_psql("");
    db_exec(formatted("%s; SELECT backfill.ensure_succeeded('file')", enqueue_call("file", file, NULL)));
    assert_db("SELECT backfill.complete('file')", "0");
    assert_status("file", "rows_changed", "100");
    assert_like_psql(file);
    assert_contains(error_of(enqueue_call("bad", "ALTER TABLE notes DROP body", NULL)), "does not exist");
}

static void assert_queued(const char *before, const char *file) {
    assert_db(
        formatted("BEGIN; %s %s; SELECT state FROM backfill.runs", before, enqueue_call("file", file, NULL)),
        "queued");
    assert_db("SELECT count(*) FROM pg_attribute WHERE attname = 'added'", "0");
    db_exec("ROLLBACK");
}

#define ADD "ALTER TABLE notes ADD added int;"

Test(file_function, any_other_is_queued_with_nothing_changed) {
    set_up(NOTES);
    assert_queued(AS_IF_LARGE, ADD);
    assert_queued(AS_IF_LARGE, "DROP INDEX notes_pkey");
    assert_queued("SET LOCAL backfill.inline_ms = 1;",
                  ADD "UPDATE notes SET added = length(pg_sleep(0.01)::text)");
    assert_queued("", ADD "CREATE INDEX CONCURRENTLY ON notes (added)");
    assert_queued("", "-- @sync\nUPDATE notes SET body = id");
    assert_queued("", ADD "TRUNCATE notes");
    assert_queued("", "BEGIN;" ADD);
    assert_queued("", ADD "INSERT INTO notes SELECT generate_series(101, 1000000)");
    assert_queued("", ADD "CREATE TABLE many AS SELECT generate_series(1, 1000000)");
    struct session *reader = session_open(fixture.postgres->url);
    session_exec(reader, "BEGIN; SELECT FROM notes");
    assert_queued("", ADD);
}

Test(file_function, a_later_job_waits_for_the_columns_and_complete_may_come_early) {
    const char *later = "UPDATE notes SET size = size + 1";
    set_up(NOTES);
    assert_contains(error_of("SELECT backfill.complete('file')"), "it has no run");
    db_exec(formatted(AS_IF_LARGE "%s", enqueue_call("file", MOVE_BODY, NULL)));
    db_exec(enqueue_call("later", later, NULL));
    assert_contains(error_of("SELECT backfill.complete('later')"), "ends by itself");
    assert_db("SELECT backfill.complete('file')", "1");
    start_worker();
    await_state("later", "succeeded");
    assert_like_psql(formatted(MOVE_BODY "%s", later));
}

// The caller owns the table, the application only writes it, and the workers are a third role.
static void assert_runs_for_caller(const char *file) {
    db_exec("CREATE ROLE migrator; CREATE ROLE app; CREATE ROLE workers LOGIN IN ROLE migrator");
    migration_set_up(NOTES "ALTER TABLE notes OWNER TO migrator; GRANT ALL ON SCHEMA public TO migrator;"
                           "GRANT USAGE ON SCHEMA public TO app; GRANT ALL ON notes TO app");
    db_exec("CREATE SCHEMA backfill AUTHORIZATION workers");
    db_exec(backfillctl("schema").out);
    db_exec(
        "GRANT USAGE ON SCHEMA backfill TO migrator, app; GRANT EXECUTE ON FUNCTION backfill.enqueue, backfill.complete TO migrator");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "workers", "postgres"), 1);
    db_exec(formatted(
        AS_IF_LARGE "SET LOCAL ROLE migrator; %s",
        enqueue_call("file", file,
                     ", settings => '{\"batch-size\": 10, \"stop-after\": 20, \"stripes\": \"off\"}'")));
    start_worker();
    await_db("SELECT concat_ws(': ', state, error) FROM backfill.status", "paused");
    migration_write(
        "SET ROLE app; INSERT INTO notes VALUES (0, 'by the app'); UPDATE notes SET body = '' WHERE id IN (1, 99); RESET ROLE");
    assert_exit(backfillctl("resume", "file"), 0);
    migration_await_waiting();
    migration_write(
        "SET ROLE app; INSERT INTO notes VALUES (200, 'late'); DELETE FROM notes WHERE id = 2; RESET ROLE");
    assert_contains(error_of("SELECT backfill.forget('file')"), "may have triggers");
    assert_contains(error_of("SET ROLE app; SELECT backfill.complete('file')"), "permission denied");
    db_exec("SET LOCAL ROLE migrator; SELECT backfill.complete('file')");
    await_db("SELECT concat_ws(': ', state, error) FROM backfill.status", "succeeded");
    assert_like_psql(formatted("SET ROLE migrator; %s", file));
}

Test(file_function, a_queued_file_has_its_callers_rights) {
    assert_runs_for_caller(MOVE_BODY);
}

Test(file_function, so_has_a_type_change_with_a_copy) {
    assert_runs_for_caller(
        "CREATE TABLE bodies (id bigint PRIMARY KEY, body text); INSERT INTO bodies SELECT id, body FROM notes;"
        "ALTER TABLE notes ALTER id TYPE bigint");
}
