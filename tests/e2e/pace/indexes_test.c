#include "support/files.h"
#include "support/gate.h"

SUITE_WITH_SERVERS(indexes);

// All that a dump would say of the indexes of the tables in the schema public.
static const char *indexes_now(void) {
    return db_value(
        "SELECT pg_get_indexdef(indexrelid), indisvalid, indisclustered, reltablespace,"
        " obj_description(indexrelid),"
        " ARRAY(SELECT attstattarget FROM pg_attribute WHERE attrelid = indexrelid ORDER BY attnum)"
        " FROM pg_index JOIN pg_class ON oid = indexrelid"
        " WHERE relnamespace = 'public'::regnamespace ORDER BY 1");
}

#define INDEX_NAMES                                                                                          \
    "SELECT string_agg(indexname, ' ' ORDER BY indexname) FROM pg_indexes WHERE tablename = 'counters'"
#define BUILDERS "FROM pg_stat_activity WHERE query LIKE 'CREATE INDEX CONC%' AND wait_event = 'virtualxid'"
#define await_builder() await_db("SELECT count(*) " BUILDERS, "1")

static const char *create_gated(void) {
    gate_create();
    db_exec("CREATE INDEX by_n ON counters (n)");
    return indexes_now();
}

// A concurrent build waits for it at its very end, with its index still invalid.
static struct session *hold_snapshot(void) {
    struct session *reader = session_open(fixture.postgres->url);
    session_exec(reader, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT 1");
    return reader;
}

static void assert_restored(const char *before) {
    assert_text(indexes_now(), before);
    assert_db("SELECT count(*) FROM backfill.indexes", "0");
}

Test(indexes, come_back_as_they_were_and_only_plain_ones_go) {
    gate_create();
    const char *place = make_folder("space");
    child_give(place);
    db_exec(formatted("CREATE TABLESPACE space LOCATION '%s'", place));
    db_exec(
        "CREATE INDEX \"By \"\"n\"\"\" ON counters (n DESC) WITH (fillfactor = 60);"
        "COMMENT ON INDEX \"By \"\"n\"\"\" IS E'it''s \\\\ here'; ALTER TABLE counters CLUSTER ON \"By \"\"n\"\"\";"
        "CREATE INDEX sums ON counters ((n + id)) TABLESPACE space WHERE n >= 0 AND id::text <> ' WHERE é';"
        "ALTER INDEX sums ALTER 1 SET STATISTICS 7;"
        "CREATE UNIQUE INDEX one ON counters ((id * 2), n); CREATE INDEX other ON counters ((id + 1));"
        "ALTER TABLE counters ADD CONSTRAINT apart EXCLUDE ((id * 3) WITH =, n WITH =)");
    const char *before = indexes_now();
    struct child *run = start_bump_inline("--indexes=rebuild");
    await_gate();
    assert_db(INDEX_NAMES, "apart counters_pkey one other");
    assert_contains(backfillctl("status", "bump").out, "By \"n\", sums");
    gate_open();
    struct outcome outcome = child_wait(run);
    assert_exit(outcome, 0);
    assert_contains(outcome.err, "index one is kept: it is unique");
    assert_bumped("counters");
    assert_restored(before);
}

Test(indexes, are_refused_or_spared_with_the_reason) {
    counters_create(100);
    db_exec("CREATE INDEX by_n ON counters (n); SET enable_seqscan = off; SELECT FROM counters WHERE n = 5;"
            "CREATE TABLE parted (id int PRIMARY KEY, n int) PARTITION BY HASH (id);"
            "CREATE TABLE part PARTITION OF parted FOR VALUES WITH (MODULUS 1, REMAINDER 0);"
            "CREATE INDEX parted_n ON parted (n); INSERT INTO parted VALUES (1, 0);"
            "CREATE TABLE nodes (id int PRIMARY KEY, parent int); CREATE INDEX by_parent ON nodes (parent);"
            "INSERT INTO nodes VALUES (1, NULL), (2, 1)");
    await_db("SELECT idx_scan > 0 FROM pg_stat_all_indexes WHERE indexrelname = 'by_n'", "t");
    assert_refused(bump_inline("--indexes=rebuild"), 2, "index by_n cannot be rebuilt: queries are using it");
    write_bump_job("parted", "");
    assert_refused(bump_inline("--indexes=rebuild"), 2, "parted_n cannot be rebuilt: it is partitioned");

    db_exec("DROP INDEX parted_n; CREATE INDEX part_n ON part (n)");
    const char *oid = db_value("SELECT 'part_n'::regclass::oid");
    assert_exit(bump_inline("--indexes=rebuild"), 0);
    assert_db(formatted("SELECT 'part_n'::regclass::oid <> %s", oid), "t");

    db_exec("CREATE VIEW size AS SELECT pg_relation_size('part_n')");
    assert_contains(bump_inline("--again", "--indexes=rebuild").err, "on view public.size depends on it");
    assert_db("SELECT count(*) FROM size, pg_indexes WHERE indexname = 'part_n'", "1");

    oid = db_value("SELECT 'by_parent'::regclass::oid");
    write_job("children", "-- @key id\n-- @query\nSELECT id::int FROM counters;\n"
                          "-- @each\nUPDATE nodes SET parent = NULL WHERE parent = :id");
    struct outcome outcome = enqueue("children", "--inline", "--indexes=rebuild");
    assert_exit(outcome, 0);
    assert_contains(outcome.err, "index by_parent is kept: the job needs it");
    assert_db("SELECT 'by_parent'::regclass::oid", oid);
}

Test(indexes, come_back_after_a_failure_and_around_retry_and_undo) {
    counters_create(100);
    write_bump_job("counters", "-- @undo\n-- @indexes rebuild\n-- @batch-size 10\n-- @attempts 1\n");
    db_exec(
        "CREATE INDEX by_n ON counters (n); ALTER TABLE counters ADD CONSTRAINT not_yet CHECK (id <> 50 OR n = 0)");
    const char *before = indexes_now();
    start_worker();
    assert_exit(enqueue("bump", "--wait"), 1);
    assert_contains(status_field("bump", "error"), "not_yet");
    assert_restored(before);
    db_exec("ALTER TABLE counters DROP CONSTRAINT not_yet");
    assert_exit(backfillctl("retry", "bump", "--wait"), 0);
    assert_bumped("counters");
    assert_restored(before);
    assert_exit(backfillctl("undo", "bump", "--wait"), 0);
    assert_no_row_changed("counters");
    assert_restored(before);
    assert_db("SELECT most_common_vals FROM pg_stats WHERE tablename = 'counters' AND attname = 'n'", "{0}");
}

Test(indexes, cancel_builds_them_when_no_worker_is_left) {
    const char *before = create_gated();
    struct child *run = start_bump_inline("--indexes=rebuild");
    await_gate();
    child_end(run, SIGKILL);
    gate_open();
    assert_exit(backfillctl("pause", "bump"), 0);
    assert_db(INDEX_NAMES, "counters_pkey");
    assert_exit(backfillctl("cancel", "bump"), 0);
    assert_status("bump", "state", "cancelled");
    assert_restored(before);
}

Test(indexes, outlast_a_builder_that_dies_and_a_crash_of_the_server) {
    const char *before = create_gated();
    struct child *first = start_bump_inline("--indexes=rebuild");
    await_gate();
    struct session *reader = hold_snapshot();
    gate_open();
    await_builder();
    assert_contains(status_field("bump", "reason"), "building index by_n again");
    assert_exit(backfillctl("check", "bump"), 1);
    assert_contains(child_end(first, SIGINT).err, "an index stays dropped");
    assert_db("SELECT count(*) " BUILDERS, "0");
    session_close(reader);
    reader = hold_snapshot();
    struct child *second = start_bump_inline();
    await_builder();
    child_end(second, SIGKILL);

    // The server is still building for the client that has gone, and no second build may begin.
    start_worker();
    await_reason("bump", "is at work on the table");
    assert_db("SELECT count(*) FROM pg_stat_activity WHERE query LIKE 'CREATE INDEX CONC%'", "1");
    const char *orphan = db_value("SELECT pid " BUILDERS);
    db_exec(formatted("SELECT pg_terminate_backend(%s)", orphan));
    await_db(formatted("SELECT count(*) %s AND pid <> %s", BUILDERS, orphan), "1");
    postgres_restart(fixture.postgres, STOP_IMMEDIATE);
    session_close(reader);
    await_state("bump", "succeeded");
    assert_bumped("counters");
    assert_restored(before);
}

Test(indexes, a_build_waits_for_the_gates_unless_the_index_is_asked_back) {
    create_gated();
    db_exec("CREATE INDEX by_n_too ON counters (n, id); CREATE TABLE alarm ()");
    const char *before = indexes_now();
    struct child *run =
        start_bump_inline("--indexes=rebuild", "--throttle=SELECT EXISTS (SELECT FROM alarm)");
    await_gate();
    struct session *reader = hold_snapshot();
    gate_open();
    await_builder();
    db_exec("INSERT INTO alarm DEFAULT VALUES");
    session_close(reader);
    await_reason("bump", "is yet to be built again: the throttle query is true");
    assert_db("SELECT count(*) FROM pg_indexes WHERE indexname LIKE 'by_n%'", "1");
    assert_exit(backfillctl("set", "bump", "--indexes=keep"), 0);
    assert_exit(child_wait(run), 0);
    assert_restored(before);
}

Test(indexes, a_build_gives_way_to_a_queued_lock_and_to_a_pause) {
    const char *before = create_gated();
    setenv("DATABASE_URL", postgres_start_pgbouncer(fixture.postgres, 4), 1);
    struct child *run = start_bump_inline("--indexes=rebuild");
    await_gate();
    struct session *reader = hold_snapshot();
    gate_open();
    await_builder();
    await_reason("bump", "so far (waiting for old snapshots");
    db_exec("BEGIN; LOCK counters; COMMIT");
    await_builder();
    assert_exit(backfillctl("pause", "bump"), 0);
    await_db("SELECT count(*) " BUILDERS, "0");
    session_close(reader);
    assert_exit(backfillctl("resume", "bump"), 0);
    assert_exit(child_wait(run), 0);
    assert_restored(before);
}

Test(indexes, fail_the_run_if_they_cannot_be_built) {
    counters_create(20);
    db_exec("CREATE INDEX ratio ON counters ((1 / (n - id * id)))");
    const char *before = indexes_now();
    assert_exit(bump_inline("--indexes=rebuild", "--attempts=1"), 1);
    assert_contains(status_field("bump", "error"), "index ratio could not be built again: division by zero");
    assert_contains(status_field("bump", "error"), "CREATE INDEX CONCURRENTLY ratio ON public.counters");
    assert_db(INDEX_NAMES, "counters_pkey");
    db_exec("DELETE FROM counters WHERE id = 1");
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
    assert_each_row_once("counters");
    assert_restored(before);
}

Test(indexes, can_be_dropped_and_asked_back_in_mid_run) {
    const char *before = create_gated();
    assert_exit(enqueue("bump"), 0);
    start_worker();
    await_gate();
    assert_exit(backfillctl("set", "bump", "--indexes=rebuild"), 0);
    gate_advance(200);
    assert_db(INDEX_NAMES, "counters_pkey");
    assert_exit(backfillctl("set", "bump", "--indexes=keep"), 0);
    gate_advance(400);
    assert_restored(before);
    gate_finish_run();
}

Test(indexes, are_rebuilt_around_each_step_of_a_plain_job) {
    counters_create(100);
    db_exec("CREATE INDEX by_n ON counters (n); CREATE TABLE totals (id int PRIMARY KEY, n int);"
            "INSERT INTO totals VALUES (1, 0); CREATE INDEX totals_n ON totals (n)");
    const char *before = indexes_now();
    const char *newest = db_value("SELECT 'totals_n'::regclass::oid");
    write_job(
        "both",
        "UPDATE counters SET n = n + 1; UPDATE totals SET n = (SELECT sum(n + id - id) FROM counters);");
    assert_exit(enqueue("both", "--inline", "--indexes=rebuild"), 0);
    assert_db("SELECT n FROM totals", "100");
    assert_db(formatted("SELECT least('by_n'::regclass::oid, 'totals_n'::regclass::oid) > %s", newest), "t");
    assert_restored(before);
}

Test(indexes, outlast_time_limits_and_leave_no_setting_in_a_pooler) {
    const char *before = create_gated();
    db_exec("ALTER ROLE ALL SET statement_timeout = '300ms'; ALTER ROLE ALL SET lock_timeout = '300ms'");
    const char *url = postgres_start_pgbouncer(fixture.postgres, 2);
    setenv("DATABASE_URL", url, 1);
    struct child *run = start_bump_inline("--indexes=rebuild");
    await_gate();
    struct session *reader = hold_snapshot();
    gate_open();
    await_db("SELECT count(*) " BUILDERS " AND query_start < now() - interval '1 s'", "1");
    session_close(reader);
    assert_exit(child_wait(run), 0);
    assert_restored(before);
    for (int i = 0; i < 2; i++)
        assert_text(
            session_exec(
                session_open(url),
                "BEGIN; SELECT current_setting('statement_timeout'), current_setting('lock_timeout'), current_setting('search_path')"),
            "300ms|300ms|\"$user\", public");
}

Test(indexes, are_safe_from_a_frozen_process_that_wakes_after_the_end) {
    const char *before = create_gated();
    struct session *writer = session_open(fixture.postgres->url);
    session_exec(writer, "BEGIN; LOCK counters IN ROW EXCLUSIVE MODE");
    struct child *frozen = start_bump_inline("--indexes=rebuild");
    const char *dropping = "SELECT query FROM pg_stat_activity WHERE query LIKE 'DROP INDEX CONC%'";
    await_contains(db_value(dropping), "DROP");
    const char *statement = db_value(dropping);
    child_signal(frozen, SIGSTOP);
    session_close(writer);
    gate_open();
    assert_exit(bump_inline(), 0);
    child_signal(frozen, SIGCONT);
    assert_exit(child_wait(frozen), 0);
    // As if it had frozen just before sending it.
    db_exec(statement);
    assert_bumped("counters");
    assert_restored(before);
}

Test(indexes, every_run_analyzes_what_it_changed) {
    counters_create(100);
    db_exec("CREATE SCHEMA one; CREATE TABLE one.counters (LIKE counters INCLUDING ALL);"
            "INSERT INTO one.counters TABLE counters; CREATE TABLE copies (id int); ANALYZE");
    write_job("both", "UPDATE counters SET n = 5; INSERT INTO copies SELECT 7 FROM counters;");
    write_job("each", "-- @schemas\nSELECT 'one';\n-- @update\nUPDATE counters SET n = 6;");
    assert_exit(enqueue("both", "--inline"), 0);
    assert_exit(enqueue("each", "--inline"), 0);
    assert_db(
        "SELECT most_common_vals::text FROM pg_stats WHERE (tablename, attname) IN (('counters', 'n'), ('copies', 'id')) ORDER BY 1",
        "{5}\n{6}\n{7}");
}

Test(indexes, a_run_that_changes_few_rows_analyzes_nothing) {
    counters_create(100);
    db_exec("ANALYZE");
    assert_exit(enqueue("-c", "UPDATE counters SET n = 5 WHERE id <= 5", "--inline"), 0);
    assert_db("SELECT n_distinct FROM pg_stats WHERE (tablename, attname) = ('counters', 'n')", "1");
}

Test(indexes, are_not_taken_as_used_for_the_scans_of_the_job_itself) {
    counters_create(1000);
    db_exec("ALTER TABLE counters ADD filled int; CREATE INDEX by_filled ON counters (filled)");
    write_job("fill", "UPDATE counters SET filled = 1 WHERE filled IS NULL");
    const char *scans = "SELECT idx_scan FROM pg_stat_all_indexes WHERE indexrelname = 'by_filled'";
    const char *url = fixture.postgres->url;
    value_at(url, "SET enable_seqscan = off; SELECT id FROM counters WHERE filled IS NULL");
    await_db(scans, "1");
    assert_exit(enqueue("fill", "--indexes=rebuild", "--dry-run"), 0);
    value_at(url, "SET enable_seqscan = off; SELECT FROM generate_series(1, 500) g,"
                  " LATERAL (SELECT FROM counters WHERE filled = g OFFSET 0) found");
    await_that(db_number(scans) > 500, "the scans to be counted");
    assert_refused(enqueue("fill", "--indexes=rebuild", "--inline"), 2, "queries are using it");
}
