// Locks, completing and cancelling in a migration file's run.
#include "support/fixture.h"
#include "support/migration_case.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(file_steering);

#define NOTES                                                                                                \
    "CREATE TABLE notes (id int PRIMARY KEY, body text); INSERT INTO notes SELECT g, 'note ' || g FROM generate_series(1, 100) g;"
#define MOVE_BODY                                                                                            \
    "ALTER TABLE notes ADD size int;\nUPDATE notes SET size = length(body);\nALTER TABLE notes DROP body"

Test(file_steering, names_who_is_in_the_way_and_holds_nobody_meanwhile) {
    migration_set_up(NOTES);
    struct session *reader = session_open(fixture.postgres->url);
    session_exec(reader, "BEGIN; SELECT FROM notes");
    write_job("file", MOVE_BODY);
    assert_exit(enqueue("file"), 0);
    start_worker();
    await_reason("file", formatted("notes is locked by process %d", session_pid(reader)));
    db_exec("SET lock_timeout = '1ms'");
    migration_write("UPDATE notes SET body = 'free' WHERE id = 1");
    db_exec("RESET lock_timeout");
    session_close(reader);
    migration_await_waiting();
    assert_contains(status_field("file", "reason"), "line 3 drops column body of notes");
    migration_finish(MOVE_BODY);
}

Test(file_steering, completes_by_itself_only_if_no_old_code_could_break) {
    migration_set_up(NOTES);
    start_worker();
    write_job(
        "harmless",
        "ALTER TABLE notes ADD size int; UPDATE notes SET size = length(body); CREATE INDEX ON notes (size)");
    assert_exit(enqueue("harmless"), 0);
    await_state("harmless", "succeeded");
    write_job("followed", "ALTER TABLE notes RENAME size TO length");
    assert_exit(enqueue("followed", "--wait"), 0);

    write_job("file", "ALTER TABLE notes DROP body");
    struct child *follower = child_start("enqueue", "file", "--wait", "--complete=manual");
    migration_await_waiting();
    assert_db("SELECT count(body) FROM notes", "100");
    assert_exit(backfillctl("complete", "file"), 0);
    assert_exit(child_wait(follower), 0);
}

Test(file_steering, cancel_leaves_nothing_of_ours_and_says_what_stays) {
    migration_set_up(NOTES);
    migration_start_and_pause(MOVE_BODY);
    struct outcome cancel = backfillctl("cancel", "file");
    assert_exit(cancel, 0);
    assert_contains(cancel.err, "line 1 (add column size), line 2 (some of its rows)");
    assert_refused(backfillctl("retry", "file"), 1, "cannot go on");
    db_exec("UPDATE notes SET size = NULL");
    assert_like_psql("ALTER TABLE notes ADD size int");
}

Test(file_steering, cancel_leaves_a_table_as_it_was_before_a_type_change) {
    migration_set_up(
        NOTES
        "CREATE TYPE mood AS ENUM ('a'); CREATE TABLE tags (note_id int PRIMARY KEY REFERENCES notes, mood mood);"
        "CREATE TRIGGER same BEFORE UPDATE ON notes FOR EACH ROW EXECUTE FUNCTION suppress_redundant_updates_trigger()");
    const char *file =
        "ALTER TABLE notes ALTER id TYPE bigint; ALTER TYPE mood RENAME TO former; CREATE TYPE mood AS ENUM ('b');"
        "ALTER TABLE tags ALTER mood TYPE mood USING 'b'; DROP TYPE former";
    migration_start_and_pause(file);
    assert_exit(backfillctl("resume", "file"), 0);
    migration_await_waiting();
    assert_contains(backfillctl("cancel", "file").err, "none of the file's statements has taken effect");
    assert_like_psql("");
    assert_exit(enqueue("file", "--again", "--from-start", "--wait"), 0);
    assert_like_psql(file);
}

Test(file_steering, a_failed_build_leaves_no_index_and_retry_goes_on) {
    const char *file = "CREATE UNIQUE INDEX ON notes (body)";
    migration_set_up(NOTES "UPDATE notes SET body = 'twice' WHERE id < 3");
    write_job("file", file);
    assert_exit(enqueue("file", "--inline"), 1);
    assert_contains(status_field("file", "error"), "(body)=(twice)");
    assert_like_psql("");
    migration_write("DELETE FROM notes WHERE id = 1");
    assert_exit(backfillctl("retry", "file", "--inline"), 0);
    assert_like_psql(file);
}

Test(file_steering, runs_as_a_role_that_only_owns_its_tables) {
    db_exec("CREATE ROLE owner LOGIN; CREATE ROLE app; GRANT CREATE ON DATABASE postgres TO owner");
    migration_set_up(
        NOTES
        "ALTER TABLE notes OWNER TO owner; GRANT ALL ON SCHEMA public TO owner; GRANT USAGE ON SCHEMA public TO app;"
        "GRANT ALL ON notes TO app; CREATE TABLE others (n int)");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "owner", "postgres"), 1);
    assert_file_refused("ALTER TABLE others ADD m int", "only its owner");
    migration_start_and_pause(MOVE_BODY);
    migration_write(
        "SET ROLE app; INSERT INTO notes VALUES (0, 'by the app'); UPDATE notes SET body = '' WHERE id = 1; RESET ROLE");
    migration_finish(MOVE_BODY);
}

Test(file_steering, refuses_a_column_that_would_stop_a_subscriber) {
    db_exec("ALTER SYSTEM SET wal_level = logical");
    postgres_restart(fixture.postgres, STOP_FAST);
    migration_set_up(NOTES "CREATE PUBLICATION sent FOR TABLE notes");
    db_exec("SELECT pg_create_logical_replication_slot('subscriber', 'pgoutput')");
    assert_file_refused(MOVE_BODY, "publication \"sent\"");
    write_job("index", "CREATE INDEX ON notes (body)");
    assert_exit(enqueue("index", "--inline"), 0);
}

Test(file_steering, rests_ever_longer_after_a_step_that_takes_too_long) {
    migration_set_up(NOTES);
    write_job("file", "ALTER TABLE notes ADD size int");
    assert_exit(enqueue("file"), 0);
    db_exec(
        "CREATE FUNCTION linger() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(60); END';"
        "CREATE EVENT TRIGGER linger ON ddl_command_end WHEN TAG IN ('ALTER TABLE') EXECUTE FUNCTION linger()");
    start_worker();
    await_db("SELECT not_before > updated_at + interval '1.2 s' FROM backfill.lanes", "t");
    assert_contains(status_field("file", "reason"), "giving way");
    db_exec("DROP FUNCTION linger CASCADE");
    await_state("file", "succeeded");
    assert_like_psql("ALTER TABLE notes ADD size int");
}
