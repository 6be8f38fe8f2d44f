// Rows that a job cannot change: finding them, skipping them, and going on once they are fixed.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(bad_rows);

// The job "bump" adds the text in `step` to n, which fails where `bad` holds.
static void create_steps(int rows, const char *bad) {
    counters_create(rows);
    db_exec(formatted(
        "ALTER TABLE counters ADD step text DEFAULT '1'; UPDATE counters SET step = 'x' WHERE %s", bad));
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + step::int WHERE :batch");
}

static struct outcome retry_inline(void) {
    assert_exit(backfillctl("retry", "bump"), 0);
    return bump_inline();
}

#define assert_left_at_zero(ids)                                                                             \
    assert_db("SELECT string_agg(id::text, ',' ORDER BY id) FROM counters WHERE n <> 1", ids)

Test(bad_rows, the_run_stops_at_the_row_and_goes_on_from_it) {
    create_steps(1000, "id = 613");
    assert_exit(bump_inline("--lanes=1", "--stripes=off"), 1);
    assert_text(bump_tally(), "failed, 612 scanned, 612 changed, 0 skipped");
    assert_contains(status_field("bump", "error"), "row id = 613: ");
    assert_contains(status_field("bump", "error"),
                    "bump.sql:2: invalid input syntax for type integer: \"x\"");
    assert_contains(backfillctl("errors", "bump").out, "failed   key (613)");

    assert_exit(retry_inline(), 1);
    cr_assert_eq(json_array_size(output_json(backfillctl("errors", "bump", "--json"))), 1);
    db_exec("UPDATE counters SET step = '1'");
    assert_exit(retry_inline(), 0);
    assert_bumped("counters");
    assert_contains(backfillctl("errors", "bump").out, "no row is listed");
}

Test(bad_rows, retry_runs_only_the_skipped_rows) {
    create_steps(1500, "id IN (1, 2, 700, 1203, 1500)");
    start_worker();
    assert_exit(enqueue("bump", "--on-error=skip", "--batch-size=20", "--lanes=3", "--wait"), 1);
    assert_text(bump_tally(), "partial, 1500 scanned, 1495 changed, 5 skipped");
    assert_left_at_zero("1,2,700,1203,1500");
    assert_contains(backfillctl("errors", "bump").out, "skipped  key (700)");
    assert_exit(backfillctl("check", "bump"), 1);

    db_exec("UPDATE counters SET step = '1' WHERE id <> 700; DELETE FROM counters WHERE id = 2");
    assert_exit(backfillctl("set", "bump", "lanes=1"), 0);
    assert_exit(retry_inline(), 1);
    assert_text(bump_tally(), "partial, 1499 scanned, 1498 changed, 1 skipped");
    assert_left_at_zero("700");
    db_exec("UPDATE counters SET step = '1'");
    assert_exit(retry_inline(), 0);
    assert_bumped("counters");
}

Test(bad_rows, max_skipped_counts_only_the_rows_that_are_still_bad) {
    create_steps(100, "id % 10 = 0 AND id <= 60");
    assert_exit(bump_inline("--on-error=skip", "--max-skipped=3", "--lanes=1"), 1);
    assert_text(bump_tally(), "failed, 39 scanned, 36 changed, 3 skipped");
    assert_contains(status_field("bump", "error"),
                    "more bad rows than max-skipped (3); the last was row id = 40");
    assert_exit(retry_inline(), 1);
    assert_status("bump", "state", "failed");

    db_exec("UPDATE counters SET step = '1' WHERE id <= 30");
    assert_exit(retry_inline(), 1);
    assert_text(bump_tally(), "partial, 100 scanned, 97 changed, 3 skipped");
    assert_left_at_zero("40,50,60");
}

Test(bad_rows, reload_goes_on_from_the_cursor_with_the_mended_job) {
    create_steps(500, "id = 300");
    assert_exit(bump_inline(), 1);
    write_bump_job("counters", "-- @key step");
    assert_refused(backfillctl("retry", "bump", "--reload"), 2, "has changed its key");
    write_bump_job("counters", "");
    assert_exit(retry_inline(), 1);
    assert_exit(backfillctl("retry", "bump", "--reload"), 0);
    assert_exit(bump_inline(), 0);
    assert_bumped("counters");
}

Test(bad_rows, rows_that_share_a_key_are_skipped_together) {
    create_steps(30, "id = 14");
    db_exec("ALTER TABLE counters ADD k bigint; UPDATE counters SET k = id / 3");
    write_job("bump", "-- @table counters\n-- @key k\nUPDATE counters SET n = n + step::int WHERE :batch");
    assert_exit(bump_inline("--on-error=skip"), 1);
    assert_text(bump_tally(), "partial, 30 scanned, 27 changed, 3 skipped");
    assert_left_at_zero("12,13,14");
    db_exec("UPDATE counters SET step = '1'");
    assert_exit(retry_inline(), 0);
    assert_bumped("counters");
}

Test(bad_rows, a_deferred_constraint_is_narrowed_down_too) {
    counters_create(200);
    db_exec("CREATE TABLE allowed (id bigint, n int, PRIMARY KEY (id, n));"
            "INSERT INTO allowed SELECT id, generate_series(0, (id <> 150)::int) FROM counters;"
            "ALTER TABLE counters ADD FOREIGN KEY (id, n) REFERENCES allowed DEFERRABLE INITIALLY DEFERRED");
    assert_exit(bump_inline("--on-error=skip"), 1);
    assert_text(bump_tally(), "partial, 200 scanned, 199 changed, 1 skipped");
    assert_contains(backfillctl("errors", "bump").out, "key (150): insert or update on table");
}

// Extensions such as pgcrypto and PostGIS report bad data as 39000 and XX000.
Test(bad_rows, whatever_code_a_function_raises_for_a_row) {
    counters_create(50);
    db_exec("CREATE FUNCTION object() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN RAISE 'not this one'"
            " USING ERRCODE = ('{P0001,39000,XX000,U1234}'::text[])[NEW.id / 10]; END$$;"
            "CREATE TRIGGER object BEFORE UPDATE ON counters FOR EACH ROW WHEN (NEW.id IN (10, 20, 30, 40))"
            " EXECUTE FUNCTION object()");
    assert_exit(bump_inline("--on-error=skip", "--attempts=1"), 1);
    assert_text(bump_tally(), "partial, 50 scanned, 46 changed, 4 skipped");
    assert_left_at_zero("10,20,30,40");
}

Test(bad_rows, a_fault_of_the_statement_skips_no_row) {
    counters_create(50);
    assert_exit(enqueue("bump", "--on-error=skip", "--attempts=2"), 0);
    db_exec("ALTER TABLE counters RENAME n TO m");
    assert_exit(bump_inline(), 1);
    assert_text(bump_tally(), "failed, 0 scanned, 0 changed, 0 skipped");
    assert_status("bump", "retries", "2");
    db_exec("ALTER TABLE counters RENAME m TO n");
    assert_exit(retry_inline(), 0);
    assert_bumped("counters");
}

Test(bad_rows, wide_rows_shrink_the_batch_and_one_past_the_limit_is_named) {
    counters_create(12);
    write_job("bump",
              "-- @key id\n-- @query\n"
              "SELECT id, repeat('x', CASE id WHEN 12 THEN 34000000 ELSE 3500000 END) FROM counters;\n"
              "-- @update\nUPDATE counters SET n = n + 1 WHERE id = ANY (:keys)");
    assert_exit(bump_inline("--lanes=1"), 1);
    assert_left_at_zero("12");
    assert_contains(status_field("bump", "error"), "row id = 12: ");
    assert_contains(status_field("bump", "error"), "limit of 32 MB");
}

Test(bad_rows, a_stored_row_is_named_by_its_own_key) {
    static const struct {
        int since_version;
        const char *sql, *name;
    } jobs[] = {
        {13, "UPDATE t SET place = place + 1, n = 1", "row id = 1007:"},
        {13,
         "INSERT INTO t SELECT id + 1, place + 100, rank() OVER (ORDER BY n) FROM t WHERE id IN (1006, 1020)",
         "row id = 1007:"},
        {15,
         "MERGE INTO t USING (SELECT id, rank() OVER (ORDER BY n, id) AS r FROM t) s ON t.id = s.id"
         " WHEN MATCHED THEN UPDATE SET n = r",
         "row id = 1007:"},
    };
    for (size_t i = 0; i < COUNT_OF(jobs) && jobs[i].since_version <= postgres_version(); i++) {
        db_exec(
            "DROP TABLE IF EXISTS t; CREATE TABLE t (id int PRIMARY KEY, place int UNIQUE, n int,"
            " CHECK (id <> 1007 OR n = 0)); INSERT INTO t SELECT 1000 + g, 2 * g, 0 FROM generate_series(1, 20) g");
        const char *job = formatted("job_%zu", i);
        write_job(job, jobs[i].sql);
        struct outcome outcome = enqueue(job, "--inline");
        assert_refused(outcome, 1, "--on-error skip");
        assert_contains(status_field(job, "error"), jobs[i].name);
        assert_contains(backfillctl("errors", job).out, "key (1007)");
        assert_exit(backfillctl("retry", job, "--inline", "--on-error", "skip"), 1);
        assert_status(job, "rows_skipped", "1");
        assert_contains(backfillctl("errors", job).out, "skipped  key (1007)");
        assert_contains(enqueue(job, "--dry-run").out, "id = 1007");
    }
}
