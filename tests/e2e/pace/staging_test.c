// Rows that a run stores are read in one snapshot, and written to a lasting table in pieces, between the
// gates.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(staging);

#define OUR_TABLES "FROM pg_class WHERE relkind = 'r' AND relname ~ '_[0-9a-f]{12}$'"
#define SHIFT "UPDATE notes SET body = earlier.body FROM notes earlier WHERE earlier.id = notes.id - 1"
// True once a piece has been copied, and for as long as `alarm` has a row.
#define THROTTLE                                                                                             \
    "SELECT EXISTS (SELECT FROM public.alarm) AND EXISTS (SELECT " OUR_TABLES                                \
    " AND relpersistence = 'p' AND pg_relation_size(oid) > 1e6)"

// Each row takes the text of the one before, so all the old texts are stored: about 6 MB.
static void create_notes(void) {
    db_exec(
        "CREATE TABLE notes (id int PRIMARY KEY, body text); CREATE TABLE alarm AS SELECT;"
        "INSERT INTO notes SELECT i, rpad(i::text, 1500, '.') FROM generate_series(1, 4000) i; ANALYZE notes");
    write_job("shift", SHIFT);
}

static void await_first_piece(const char *job) {
    await_reason(job, "the throttle query is true");
    assert_db("SELECT max(pg_relation_size(oid)) < 3e6 " OUR_TABLES " AND relpersistence = 'p'", "t");
    assert_db("SELECT count(*) " OUR_TABLES " AND relpersistence = 'u'", "1");
}

static void assert_shifted(void) {
    db_exec("DELETE FROM alarm");
    await_state("shift", "succeeded");
    assert_db("SELECT count(*) FROM notes WHERE rtrim(body, '.')::int = greatest(id - 1, 1)", "4000");
    assert_db("SELECT count(*) " OUR_TABLES, "0");
}

Test(staging, a_part_is_written_between_the_gates_and_nothing_waits_for_it) {
    needs_postgres(>= 13); // pages are read in another way on the oldest
    create_notes();
    struct child *worker = start_worker();
    assert_exit(enqueue("shift", "--throttle=" THROTTLE), 0);
    await_first_piece("shift");
    db_exec("ALTER TABLE notes ADD tag text");
    child_end(worker, SIGKILL);

    struct session *backup = session_open(fixture.postgres->url);
    session_exec(backup, formatted("BEGIN; LOCK %s IN ACCESS SHARE MODE",
                                   db_value("SELECT string_agg(oid::regclass::text, ', ') " OUR_TABLES)));
    db_exec("DELETE FROM alarm");
    assert_exit(enqueue("shift", "--inline"), 0);
    session_exec(backup, "COMMIT");
    assert_exit(enqueue("--inline", "-c", "UPDATE notes SET tag = 'x' WHERE id = 1"), 0);
    assert_shifted();
}

Test(staging, shows_how_far_it_is) {
    create_notes();
    struct child *worker = start_worker();
    assert_exit(enqueue("shift", "--throttle=" THROTTLE), 0);
    await_first_piece("shift");
    child_end(worker, SIGTERM);
    // The next piece is the last that this lets through, and nothing says that the lane is held after it.
    db_exec("CREATE FUNCTION stall() RETURNS bool LANGUAGE sql AS 'SELECT pg_sleep(20) IS NULL'");
    assert_exit(
        backfillctl(
            "set", "shift",
            "--throttle=SELECT CASE WHEN max(pg_relation_size(oid)) > 2.5e6 THEN stall() END " OUR_TABLES
            " AND relpersistence = 'p'"),
        0);
    worker = start_worker();
    await_reason("shift", "storing what it has read: ");
    child_end(worker, SIGKILL);
}

Test(staging, rows_that_a_crash_has_taken_are_read_again) {
    create_notes();
    start_worker();
    assert_exit(enqueue("shift", "--throttle=" THROTTLE), 0);
    await_first_piece("shift");
    postgres_restart(fixture.postgres, STOP_IMMEDIATE);
    assert_shifted();
}

Test(staging, a_full_disk_fails_the_run_and_its_space_is_given_back) {
    create_notes();
    start_worker();
    assert_exit(enqueue("shift", "--throttle=" THROTTLE), 0);
    await_first_piece("shift");
    db_exec(
        formatted("CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';"
                  "CREATE TRIGGER refuse BEFORE INSERT ON %s EXECUTE FUNCTION refuse(); DELETE FROM alarm",
                  db_value("SELECT oid::regclass " OUR_TABLES
                           " AND relpersistence = 'p' AND pg_relation_size(oid) > 1e6")));
    await_state("shift", "failed");
    assert_contains(status_field("shift", "error"), "out of space while storing");
    assert_db("SELECT count(*) " OUR_TABLES " AND pg_relation_size(oid) > 1e6", "0");
    assert_exit(backfillctl("retry", "shift"), 0);
    assert_shifted();
}

Test(staging, a_snapshot_is_written_between_the_gates) {
    create_notes();
    write_job("shift", "-- @snapshot\n-- @key id\n-- @query\nSELECT id + 1 AS id, body FROM notes;\n"
                       "-- @each\nUPDATE notes SET body = :body WHERE id = :id");
    start_worker();
    assert_exit(enqueue("shift", "--throttle=" THROTTLE), 0);
    await_first_piece("shift");
    assert_shifted();
}

Test(staging, a_large_part_is_open_to_its_job_and_hidden_like_its_table) {
    create_notes();
    db_exec(backfillctl("schema").out);
    db_exec(
        "CREATE ROLE app LOGIN; CREATE ROLE reader LOGIN; ALTER TABLE notes OWNER TO app; GRANT SELECT ON alarm TO app;"
        "ALTER TABLE notes ENABLE ROW LEVEL SECURITY; ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO reader;"
        "GRANT USAGE ON SCHEMA backfill TO app, reader; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA backfill TO app");
    value_at(postgres_url(fixture.postgres->port, "app", "postgres"),
             "SET backfill.inline_rows = 0; SELECT backfill.enqueue('shift', '" SHIFT "')");
    assert_exit(backfillctl("set", "shift", "--throttle=" THROTTLE), 0);
    start_worker();
    await_first_piece("shift");
    assert_text(
        value_at(
            postgres_url(fixture.postgres->port, "reader", "postgres"),
            "SELECT bool_and(query_to_xml('TABLE ' || oid::regclass, false, true, '')::text = '') " OUR_TABLES),
        "t");
    assert_shifted();
}
