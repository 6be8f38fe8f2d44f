// Which rows a table job reaches, whatever the table and its key look like.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(keys);

// Makes the table `t` afresh, with the column n added, and the job "bump" for it.
static void make_table(const char *columns, const char *rows, const char *lines) {
    db_exec(formatted("DROP SCHEMA IF EXISTS backfill CASCADE; DROP TABLE IF EXISTS t;"
                      "CREATE TABLE t (%s, n int DEFAULT 0); INSERT INTO t %s",
                      columns, rows));
    write_bump_job("t", lines);
}

Test(keys, tables_around_the_size_of_a_batch) {
    counters_create(0);
    assert_exit(bump_inline(), 0);
    assert_text(bump_tally(), "succeeded, 0 scanned, 0 changed, 0 skipped");
    const int sizes[] = {1, 10, 11};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        make_table("id int PRIMARY KEY", formatted("SELECT generate_series(1, %d)", sizes[i]), "");
        assert_exit(bump_inline("--batch-size=10"), 0);
        assert_bumped("t");
        assert_status("bump", "batches", sizes[i] > 10 ? "2" : "1");
    }
}

Test(keys, negative_sparse_and_huge_ids) {
    make_table("id bigint PRIMARY KEY", "VALUES (-5), (0), (1), (100000), (300000000000000000)", "");
    assert_exit(bump_inline(), 0);
    assert_bumped("t");
    cr_assert_leq(status_number("bump", "batches"), 5);

    make_table("id bigint PRIMARY KEY", "VALUES (9007199254740992), (9007199254740993)", "");
    start_worker();
    assert_exit(enqueue("bump", "--batch-size=1", "--wait"), 0);
    assert_bumped("t");
    assert_status("bump", "batches", "2");
}

Test(keys, quoted_names_and_rows_stored_in_descending_order) {
    db_exec(
        "CREATE SCHEMA \"Sales\"; CREATE TABLE \"Sales\".\"Order\" (\"Id\" int PRIMARY KEY, n int DEFAULT 0);"
        "INSERT INTO \"Sales\".\"Order\" SELECT generate_series(1000, 1, -1)");
    write_bump_job("\"Sales\".\"Order\"", "");
    assert_exit(bump_inline("--batch-size=30"), 0);
    assert_bumped("\"Sales\".\"Order\"");
}

Test(keys, one_tenant_holds_most_rows_and_is_read_in_linear_time) {
    make_table("tenant_id int, id int",
               "SELECT CASE WHEN i % 20 > 0 THEN 50 ELSE i / 20 % 100 END, i"
               " FROM generate_series(1, 200000) i",
               "");
    db_exec("ALTER TABLE t ADD PRIMARY KEY (tenant_id, id); ANALYZE t");
    assert_exit(enqueue("bump", "--batch-size=2000", "--throttle=SELECT sum(n) > 20000 FROM t"), 0);
    struct child *run = start_bump_inline();
    await_state("bump", "throttled");
    assert_exit(backfillctl("pause", "bump"), 0);
    assert_exit(backfillctl("set", "bump", "throttle=none"), 0);
    assert_status("bump", "state", "paused");
    assert_db("SELECT min(n), max(n) FROM t WHERE tenant_id = 50", "0|1");
    assert_exit(backfillctl("resume", "bump"), 0);
    assert_exit(child_wait(run), 0);

    await_updates_counted("t", 200000);
    // Stripes read each row a few dozen times. Reading on to the tenant's end would take far more.
    cr_assert_lt(db_number("SELECT idx_tup_read FROM pg_stat_user_indexes WHERE relname = 't'"), 60 * 200000);
    assert_bumped("t");
}

Test(keys, rows_that_share_a_key_stay_together) {
    make_table("k int", "VALUES (6), (7), (7), (7), (8)", "-- @key k");
    struct outcome run = bump_inline("--batch-size=2");
    assert_exit(run, 0);
    assert_contains(run.err, "no index gives its rows in the order of (k)");
    assert_bumped("t");
}

Test(keys, a_null_in_the_key_is_an_error_until_it_is_mended) {
    make_table("k int", "VALUES (1), (NULL), (3)", "-- @key k");
    assert_exit(bump_inline(), 1);
    assert_contains(status_field("bump", "error"), "key column \"k\" holds NULLs");
    assert_no_row_changed("t");

    db_exec("UPDATE t SET k = 2 WHERE k IS NULL");
    assert_exit(backfillctl("retry", "bump"), 0);
    assert_exit(bump_inline(), 0);
    assert_bumped("t");
}

Test(keys, the_default_key_must_be_unique_and_never_null) {
    make_table("k int UNIQUE", "VALUES (1), (2)", "");
    assert_refused(bump_inline(), 2, "-- @key COLUMN");
    db_exec("ALTER TABLE t ALTER k SET NOT NULL");
    assert_exit(bump_inline(), 0);
    assert_bumped("t");
}

Test(keys, an_update_of_the_key_is_refused) {
    counters_create(10);
    const char *const sets[] = {"id = id + 100", "(n, ID) = (1, id + 100)", "n = 1, \"id\" = -id"};
    for (size_t i = 0; i < COUNT_OF(sets); i++) {
        write_job("bump", formatted("-- @table counters\nUPDATE counters SET %s WHERE :batch", sets[i]));
        assert_refused(bump_inline(), 2, "bump.sql:2: the update changes the key column \"id\"");
    }
}

Test(keys, the_run_ends_at_the_waterline) {
    counters_create(100);
    // Each row that is changed brings a new one, so the inserts never stop.
    db_exec("CREATE FUNCTION breed() RETURNS trigger LANGUAGE plpgsql AS"
            " 'BEGIN INSERT INTO counters VALUES (NEW.id + 100); RETURN NULL; END';"
            "CREATE TRIGGER breed AFTER UPDATE ON counters FOR EACH ROW EXECUTE FUNCTION breed()");
    assert_exit(bump_inline("--batch-size=7"), 0);
    assert_db("SELECT n, min(id), max(id) FROM counters GROUP BY n ORDER BY n", "0|101|200\n1|1|100");
}

Test(keys, partitioned_tables) {
    db_exec(
        "CREATE TABLE t (region text, id int, n int DEFAULT 0, PRIMARY KEY (id, region)) PARTITION BY LIST (region);"
        "CREATE TABLE t_east PARTITION OF t FOR VALUES IN ('east');"
        "CREATE TABLE t_empty PARTITION OF t FOR VALUES IN ('north');"
        "CREATE TABLE t_rest PARTITION OF t DEFAULT PARTITION BY HASH (id);"
        "CREATE TABLE t_0 PARTITION OF t_rest FOR VALUES WITH (MODULUS 2, REMAINDER 0);"
        "CREATE TABLE t_1 PARTITION OF t_rest FOR VALUES WITH (MODULUS 2, REMAINDER 1);"
        "INSERT INTO t SELECT unnest('{east,south,west}'::text[]), i FROM generate_series(1, 700) i");
    write_bump_job("t", "");
    assert_exit(bump_inline("--batch-size=40"), 0);
    assert_bumped("t");
    assert_status("bump", "total", "2100");
}

Test(keys, heirs_may_repeat_the_parents_keys) {
    counters_create(300);
    db_exec("CREATE TABLE heir (extra text, PRIMARY KEY (id)) INHERITS (counters);"
            "INSERT INTO heir SELECT generate_series(150, 450)");
    assert_exit(bump_inline("--batch-size=7"), 0);
    assert_bumped("counters");
}

Test(keys, an_heir_may_hold_a_null_where_its_parent_cannot) {
    needs_postgres(< 18);
    counters_create(3);
    db_exec("CREATE TABLE heir () INHERITS (counters); ALTER TABLE heir ALTER id DROP NOT NULL;"
            "INSERT INTO heir VALUES (NULL)");
    assert_exit(bump_inline(), 1);
    assert_contains(status_field("bump", "error"), "key column \"id\" holds NULLs");
}

Test(keys, a_key_without_overlaps_is_named_as_such_and_the_advice_works) {
    needs_postgres(>= 18);
    db_exec(
        "CREATE EXTENSION btree_gist; CREATE TABLE stays (room int, during int4range, n int DEFAULT 0,"
        " PRIMARY KEY (room, during WITHOUT OVERLAPS));"
        "INSERT INTO stays SELECT g / 2, int4range(g, g + 1) FROM generate_series(1, 200000) g; ANALYZE stays");
    write_job("bump", "UPDATE stays SET n = n + 1");
    struct outcome refusal = enqueue("bump", "--inline");
    assert_refused(refusal, 2, "has a key WITHOUT OVERLAPS");
    assert_contains(refusal.err, "first run: CREATE INDEX");
    db_exec(strstr(refusal.err, "CREATE INDEX"));
    assert_exit(enqueue("bump", "--inline"), 0);
    assert_db("SELECT bool_and(n = 1) FROM stays", "t");
}
