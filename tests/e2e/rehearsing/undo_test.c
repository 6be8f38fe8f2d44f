// @undo and `backfillctl undo`.
#include "support/gate.h"

SUITE_WITH_SERVERS(undo);

#define undo_inline(job) backfillctl("undo", job, "--inline")
#define LEFT "SELECT string_agg(key->>0, ',' ORDER BY key) FROM backfill.errors WHERE kind = 'left'"
#define ALL_OF(table) "SELECT string_agg(t::text, E'\\n' ORDER BY t::text) FROM " table " t"

static void create_odd_values(void) {
    db_exec(
        "CREATE TABLE \"Odd\" (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, a numeric, b float8, c bytea, d json, e int[],"
        " f timestamptz, g varchar(5), h interval, i point, j float4, twice int GENERATED ALWAYS AS (id * 2) STORED);"
        "INSERT INTO \"Odd\" (a, b, c, d, e, f, g, h, i, j) VALUES"
        " (1.500, 0.1::float8 + 0.2, '\\x00ff5c', '{\"a\":  1, \"a\": 2}', '[0:1]={1,NULL}', '2020-03-29 01:30:00.123456+00', '', '1 mon -1 day', '(1,2)', 1e-40),"
        " ('NaN', '-0', '', 'null', '{{1,2},{3,4}}', 'infinity', 'NULL', '24 hours', NULL, 'Infinity'),"
        " (NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL);"
        "ALTER DATABASE postgres SET extra_float_digits = -5; ALTER DATABASE postgres SET DateStyle = 'SQL, DMY'");
}

Test(undo, values_of_each_type_come_back_exactly_after_an_update_and_a_delete) {
    create_odd_values();
    const char *before = db_value(ALL_OF("\"Odd\""));
    write_job(
        "wipe",
        "-- @table \"Odd\"\n-- @undo\nUPDATE \"Odd\" SET a = 1.5, b = 0, c = 'x', d = '[]', e = NULL, f = now(),"
        " g = 'new', h = '1 day', i = '(0,0)', j = 0.1 WHERE :batch;");
    write_job("drop", "-- @table \"Odd\"\n-- @undo\nDELETE FROM \"Odd\" WHERE :batch;");
    for (const char **job = WORDS("wipe", "drop"); *job; job++) {
        assert_exit(enqueue(*job, "--inline"), 0);
        assert_status(*job, "rows_changed", "3");
        assert_exit(undo_inline(*job), 0);
        assert_db(ALL_OF("\"Odd\""), before);
        assert_status(*job, "state", "undone");
        assert_exit(backfillctl("check", *job), 1);
    }
}

Test(undo, keeps_counts_and_lists_the_applications_later_writes) {
    counters_create(20);
    write_bump_job("counters", "-- @undo n\n-- @batch-size 3\n");
    assert_exit(enqueue("bump", "--inline"), 0);
    db_exec(
        "UPDATE counters SET n = 9 WHERE id = 4; DELETE FROM counters WHERE id = 7; INSERT INTO counters VALUES (21, 1)");
    assert_exit(undo_inline("bump"), 0);
    assert_db("SELECT id, n FROM counters WHERE n <> 0 OR id = 7 ORDER BY id", "4|9\n21|1");
    assert_status("bump", "rows_left", "2");
    assert_status("bump", "rows_restored", "18");
    assert_db(LEFT, "4,7");
    assert_contains(backfillctl("errors", "bump").out, "left");
    assert_refused(undo_inline("bump"), 1, "undo");
    assert_exit(enqueue("bump", "--again", "--inline"), 0);
    assert_db("SELECT n FROM counters WHERE id = 1", "1");
}

Test(undo, puts_deleted_rows_back_unless_their_key_is_taken_or_a_constraint_objects) {
    counters_create(10);
    write_job("drop", "-- @table counters\n-- @undo\nDELETE FROM counters WHERE id > 2 AND :batch;");
    assert_exit(enqueue("drop", "--inline"), 0);
    db_exec("INSERT INTO counters VALUES (5, 9); ALTER TABLE counters ADD CHECK (id <> 8)");
    assert_exit(undo_inline("drop"), 1);
    assert_contains(status_field("drop", "error"), "id = 8");
    assert_exit(backfillctl("set", "drop", "on-error=skip"), 0);
    assert_exit(undo_inline("drop"), 0);
    assert_db("SELECT count(*), sum(n) FROM counters", "9|9");
    assert_db(LEFT, "5,8");

    db_exec("ALTER TABLE counters ADD place serial UNIQUE DEFERRABLE");
    assert_exit(enqueue("drop", "--inline", "--again", "--attempts=1"), 0);
    db_exec("INSERT INTO counters VALUES (6, 1)");
    assert_exit(undo_inline("drop"), 0);
    assert_db("SELECT count(*), sum(n) FROM counters", "9|10");
    assert_status("drop", "rows_left", "1");
}

Test(undo, takes_back_a_failed_run_and_one_that_failed_its_verification) {
    counters_create(50);
    db_exec("ALTER TABLE counters ADD CONSTRAINT trap CHECK (id <> 30 OR n = 0)");
    write_bump_job(
        "counters",
        "-- @undo\n-- @batch-size 4\n-- @verify\nSELECT id FROM counters WHERE :batch;\n-- @update\n");
    assert_exit(enqueue("bump", "--inline"), 1);
    assert_text(counter_values("counters"), "0,1");
    assert_exit(undo_inline("bump"), 0);
    assert_no_row_changed("counters");

    db_exec("ALTER TABLE counters DROP CONSTRAINT trap");
    assert_exit(enqueue("bump", "--again", "--inline"), 1);
    assert_each_row_once("counters");
    assert_exit(undo_inline("bump"), 0);
    assert_no_row_changed("counters");
}

Test(undo, a_row_that_was_changed_several_times_gets_its_first_value) {
    counters_create(12);
    const char *sources[] = {
        "-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch;\nUPDATE counters SET n = n * 5 WHERE :batch;",
        "-- @query\nSELECT id FROM counters;\n-- @each\nUPDATE counters SET n = n + 1 WHERE id = 1 + :id % 2;",
        ("-- @snapshot\n-- @query\nSELECT id FROM counters;\n-- @update\nUPDATE counters c SET n = 1 - n FROM :rows r WHERE c.id = 1 + r.id % 3;"
         " UPDATE counters SET n = n + 2 WHERE id = ANY(:keys);"),
        "-- @table counters\n-- @drain\nUPDATE counters SET n = n + 1 WHERE n < 3 AND :batch;",
        "-- @table counters\n-- @tenants\nSELECT generate_series(1, 3) AS step;\n-- @update\nUPDATE counters SET n = n + :step WHERE :batch;",
    };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const char *job = write_job(formatted("kind_%zu", i), formatted("-- @undo\n%s", sources[i]));
        assert_exit(enqueue(job, "--inline", "--batch-size", "5"), 0);
        cr_assert_gt(db_number("SELECT max(n) FROM counters"), 1);
        assert_exit(undo_inline(job), 0);
        assert_no_row_changed("counters");
    }
    assert_db(LEFT, "");
}

// The application commits under a batch that waits for it, and takes the row again while no batch can begin.
static void write_again_before_the_batch(struct session *application) {
    struct session *barrier = session_open(fixture.postgres->url);
    session_send(barrier, "BEGIN; LOCK backfill.lanes");
    await_db("SELECT count(*) FROM pg_locks WHERE NOT granted", "2");
    session_exec(application, "COMMIT; BEGIN; UPDATE total SET n = n + 10");
    session_finish(barrier);
    session_exec(barrier, "COMMIT");
    await_db("SELECT count(*) FROM pg_locks WHERE NOT granted AND locktype = 'transactionid'", "1");
}

Test(undo, keeps_what_the_application_wrote_between_two_writes_of_the_run_or_just_before_one) {
    counters_create(2);
    db_exec("CREATE TABLE total (id int PRIMARY KEY, n int); INSERT INTO total VALUES (1, 0)");
    write_job(
        "add",
        "-- @table counters\n-- @per-batch\n-- @undo\n-- @batch-size 1\n-- @lanes 1\n-- @lock-timeout 30s\n"
        "-- @throttle SELECT n = 1 FROM total\n"
        "WITH step AS (SELECT 1 AS size) UPDATE ONLY total t SET n = t.n + size *"
        " (c.n IS DISTINCT FROM 9)::int FROM step, counters c WHERE :batch");
    struct child *run = child_start("enqueue", "add", "--inline");
    await_db("SELECT n FROM total", "1");

    // The second batch loses to one write, and then waits at READ COMMITTED behind another.
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; UPDATE total SET n = n + 10");
    assert_exit(backfillctl("set", "add", "throttle=SELECT false"), 0);
    await_lock_wait();
    while (db_number("SELECT count(*) FROM backfill.lanes WHERE pace ? 'alone'") == 0)
        write_again_before_the_batch(application);
    session_exec(application, "COMMIT");
    assert_exit(child_wait(run), 0);
    assert_db("SELECT n % 10 FROM total", "2");
    const char *before_last_write = db_value("SELECT n - 1 FROM total");
    assert_exit(undo_inline("add"), 0);
    assert_db("SELECT n FROM total", before_last_write);
}

Test(undo, of_a_cancelled_run_survives_a_pause_and_a_kill) {
    gate_create();
    write_bump_job("counters", "-- @undo\n-- @batch-size 10\n-- @lanes 1\n-- @stripes off\n-- @attempts 1\n");
    assert_exit(enqueue("bump"), 0);
    struct child *worker = start_worker("--lease", "300ms");
    gate_advance(305);
    assert_refused(backfillctl("undo", "bump"), 1, "cancel");
    child_end(worker, SIGKILL);
    assert_exit(backfillctl("cancel", "bump"), 0);
    assert_db("SELECT sum(n) FROM counters", "300");

    gate_move(105);
    assert_exit(backfillctl("undo", "bump"), 0);
    worker = start_worker("--lease", "300ms");
    await_db("SELECT sum(n) FROM counters", "200");
    await_gate();
    assert_status("bump", "state", "undoing");
    child_end(worker, SIGKILL);
    await_db(BATCHES_AT_GATE, "0");
    assert_exit(backfillctl("pause", "bump"), 0);
    gate_open();
    start_worker();
    await_state("bump", "paused");
    assert_db("SELECT sum(n) FROM counters", "200");
    assert_exit(backfillctl("resume", "bump"), 0);
    await_state("bump", "undone");
    assert_no_row_changed("counters");
    assert_status("bump", "rows_restored", "300");
    assert_status("bump", "rows_left", "0");
}

Test(undo, is_refused_while_a_job_that_comes_after_it_is_under_way) {
    db_exec("CREATE TABLE t (id int PRIMARY KEY, a int, b int); INSERT INTO t SELECT generate_series(1, 20)");
    write_job("first", "-- @undo\n-- @table t\nUPDATE t SET a = 1 WHERE :batch");
    write_job("second", "-- @after first\n-- @table t\nUPDATE t SET b = a WHERE :batch");
    start_worker();
    assert_exit(enqueue("first", "--wait"), 0);
    assert_exit(enqueue("second", "--batch-size=10", "--lanes=1", "--sleep=1h"), 0);
    await_db("SELECT count(b) FROM t", "10");
    assert_refused(undo_inline("first"), 1, "second comes after it");
    assert_db("SELECT count(a) FROM t", "20");
    assert_exit(backfillctl("cancel", "second"), 0);
    assert_exit(undo_inline("first"), 0);
    assert_db("SELECT count(a) FROM t", "0");
}

Test(undo, is_refused_where_it_could_not_take_the_job_back) {
    counters_create(3);
    db_exec(
        "ALTER TABLE counters ADD m int; CREATE TABLE keyless (n int); CREATE TABLE other (id int PRIMARY KEY, n int)");
    const char *refusals[][2] = {
        {"UPDATE counters SET n = 1, m = 1 WHERE :batch", "also sets \"m\""},
        {"UPDATE counters SET n = 1 WHERE :batch; UPDATE other SET n = 1", "more than one table"},
        {"UPDATE counters SET n = 1 WHERE :batch; DELETE FROM counters WHERE :batch",
         "both updates and deletes"},
        {"INSERT INTO other SELECT id, n FROM counters WHERE :batch", "not an INSERT"},
        {"WITH gone AS (DELETE FROM counters WHERE :batch RETURNING id) SELECT FROM gone", "WITH item"},
        {"UPDATE keyless SET n = 1 FROM counters WHERE :batch", "no primary key"},
        {"UPDATE other SET id = 1, n = 1 FROM counters WHERE :batch", "changes \"id\""},
    };
    for (size_t i = 0; i < COUNT_OF(refusals); i++)
        assert_refused(enqueue(write_job("bad", formatted("-- @table counters\n-- @per-batch\n-- @undo n\n%s",
                                                          refusals[i][0]))),
                       2, refusals[i][1]);
    assert_exit(enqueue("bump", "--inline"), 0);
    assert_refused(undo_inline("bump"), 1, "no @undo");

    write_bump_job("counters", "-- @undo\n");
    assert_exit(enqueue("bump", "--inline", "--again"), 0);
    assert_exit(backfillctl("prune", "--yes"), 0);
    assert_refused(undo_inline("bump"), 1, "pruned");
    assert_exit(backfillctl("check", "bump"), 0);
    assert_text(counter_values("counters"), "2");
}

Test(undo, is_refused_where_a_foreign_key_or_a_trigger_would_keep_rows_from_coming_back) {
    counters_create(5);
    db_exec(
        "CREATE TABLE kids (id int PRIMARY KEY, parent bigint REFERENCES counters ON DELETE CASCADE);"
        "CREATE FUNCTION stamp() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.n := 9; RETURN NEW; END'");
    static const char stamp[] =
        "CREATE TRIGGER stamp BEFORE INSERT ON counters FOR EACH ROW EXECUTE FUNCTION stamp()";
    write_job("drop", "-- @undo\nDELETE FROM counters WHERE id > 2");
    assert_refused(enqueue("drop", "--inline"), 2, "may delete rows of public.kids");
    db_exec("DROP TABLE kids");
    db_exec(stamp);
    assert_refused(enqueue("drop", "--inline"), 2, "would rewrite the rows");

    db_exec("DROP TRIGGER stamp ON counters");
    assert_exit(enqueue("drop", "--inline"), 0);
    db_exec(stamp);
    assert_refused(undo_inline("drop"), 1, "disable it");
    db_exec("ALTER TABLE counters DISABLE TRIGGER stamp");
    assert_exit(undo_inline("drop"), 0);
    assert_db("SELECT count(*), sum(n) FROM counters", "5|0");
}

Test(undo, is_refused_while_a_kept_column_has_swapped_names) {
    static const char swap[] =
        "ALTER TABLE t RENAME n TO spare; ALTER TABLE t RENAME wide TO n; ALTER TABLE t RENAME spare TO wide";
    db_exec("CREATE TABLE t (id int PRIMARY KEY, n int, wide bigint); INSERT INTO t VALUES (1, 10), (2, 20)");
    assert_exit(enqueue(write_job("widen", "-- @undo\nUPDATE t SET wide = n"), "--inline"), 0);
    db_exec(swap);
    assert_refused(undo_inline("widen"), 1, "\"wide\" of public.t is now called \"n\"");
    assert_status("widen", "state", "succeeded");
    db_exec(swap);
    assert_exit(undo_inline("widen"), 0);
    assert_db("SELECT n, wide FROM t ORDER BY id", "10|\n20|");
}

Test(undo, fails_if_columns_swap_names_while_it_runs) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, n int, wide bigint); INSERT INTO t SELECT i, i FROM generate_series(1, 4) i");
    write_job("widen", "-- @undo\nUPDATE t SET wide = n");
    assert_exit(enqueue("widen", "--inline", "--batch-size=2", "--lanes=1"), 0);
    assert_exit(backfillctl("set", "widen", "sleep=1h"), 0);
    start_worker();
    assert_exit(backfillctl("undo", "widen"), 0);
    await_text(db_value("SELECT count(wide) FROM t"), "2");
    db_exec(
        "ALTER TABLE t RENAME n TO spare; ALTER TABLE t RENAME wide TO n; ALTER TABLE t RENAME spare TO wide");
    assert_exit(backfillctl("set", "widen", "sleep=none"), 0);
    await_contains(status_field("widen", "error"), "undo would write to the wrong one");
    assert_db("SELECT count(wide) FROM t", "4");
}

Test(undo, follows_a_name_to_a_later_copy_of_its_column) {
    counters_create(5);
    write_bump_job("counters", "-- @undo\n");
    assert_exit(enqueue("bump", "--inline"), 0);
    db_exec(
        "ALTER TABLE counters RENAME n TO narrow; ALTER TABLE counters ADD n bigint; UPDATE counters SET n = narrow");
    assert_exit(undo_inline("bump"), 0);
    assert_no_row_changed("counters");
}
