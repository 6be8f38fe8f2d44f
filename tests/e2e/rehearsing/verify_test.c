// @verify at the end of a run, and `check --verify` later.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(verify);

#define VERIFY "-- @batch-size 10\n-- @verify\nSELECT id FROM counters WHERE n <> 1 AND :batch;\n-- @update\n"
#define check_again() backfillctl("check", "bump", "--verify")

Test(verify, wrong_rows_fail_the_run_until_they_are_mended) {
    counters_create(100);
    write_bump_job("counters", VERIFY);
    db_exec("UPDATE counters SET n = 5 WHERE id IN (1, 42, 100)");
    start_worker();
    assert_exit(enqueue("bump", "--wait"), 1);
    assert_status("bump", "state", "failed");
    assert_status("bump", "rows_wrong", "3");
    assert_contains(backfillctl("errors", "bump").out, "42");
    assert_db(
        "SELECT string_agg(key->>0, ',' ORDER BY (key->>0)::int) FROM backfill.errors WHERE kind = 'wrong'",
        "1,42,100");
    assert_exit(backfillctl("check", "bump"), 1);
    cr_assert_geq(db_number("SELECT sum(batches) FROM backfill.lanes WHERE phase = 'verify'"), 10);

    db_exec("UPDATE counters SET n = 1 WHERE id IN (1, 100)");
    assert_exit(backfillctl("retry", "bump", "--wait"), 1);
    assert_status("bump", "rows_wrong", "1");
    db_exec("UPDATE counters SET n = 1 WHERE id = 42");
    assert_exit(check_again(), 1);
    assert_exit(backfillctl("retry", "bump", "--wait"), 0);
    assert_exit(backfillctl("check", "bump"), 0);
    assert_db("SELECT count(*) FROM backfill.errors", "0");
    assert_each_row_once("counters");
}

Test(verify, check_asks_again_under_pauses_and_the_throttle_and_changes_nothing) {
    counters_create(100);
    assert_exit(enqueue("bump", "--inline"), 0);
    assert_refused(check_again(), 2, "no @verify");
    db_exec("UPDATE counters SET n = 0; CREATE TABLE busy ()");
    write_bump_job("counters", "-- @throttle SELECT EXISTS (SELECT FROM busy)\n" VERIFY);
    assert_exit(enqueue("bump", "--inline", "--again"), 0);
    assert_exit(backfillctl("pause"), 0);
    struct child *paused = child_start("backfillctl", "check", "bump", "--verify");
    await_log(paused, "paused by the flag");
    assert_exit(backfillctl("resume"), 0);
    assert_exit(child_wait(paused), 0);

    db_exec(
        "UPDATE counters SET n = 0 WHERE id = 10; INSERT INTO counters VALUES (500, 0); INSERT INTO busy DEFAULT VALUES");
    struct child *check = child_start("backfillctl", "check", "bump", "--verify");
    await_log(check, "the throttle query is true");
    db_exec("DELETE FROM busy");
    struct outcome outcome = child_wait(check);
    assert_exit(outcome, 1);
    assert_contains(outcome.out, "wrong: id = 10\nwrong: id = 500\n");
    assert_contains(outcome.out, "finds 2 wrong rows");
    assert_exit(backfillctl("check", "bump"), 0);
    assert_db("SELECT count(*) FROM backfill.errors", "0");
}

Test(verify, covers_query_jobs_snapshots_tenants_and_null_keys) {
    counters_create(30);
    const struct {
        const char *source, *wrong;
    } jobs[] = {
        {"-- @query\nSELECT id FROM counters;\n-- @each\nUPDATE counters SET n = 1 WHERE id = :id;\n"
         "-- @verify\nSELECT id FROM counters WHERE n = 0;",
         "id = 7"},
        {"-- @table counters\n-- @snapshot\nUPDATE counters SET n = 1 WHERE :batch;\n"
         "-- @verify\nSELECT id FROM counters WHERE n = 0 AND :batch;",
         "id = 7"},
        {"-- @table counters\n-- @tenants\nSELECT generate_series(0, 2) AS part;\n"
         "-- @update\nUPDATE counters SET n = 1 WHERE id % 3 = :part AND :batch;\n"
         "-- @verify\nSELECT id FROM counters WHERE n = 0 AND id % 3 = :part AND :batch;",
         "id = 7, of tenant 1"},
        {"-- @query\nSELECT id FROM counters;\n-- @each\nUPDATE counters SET n = 1 WHERE id = :id;\n"
         "-- @verify\nSELECT nullif(id, 7) AS id FROM counters WHERE n = 0;",
         "NULL"},
    };
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        const char *job = write_job(formatted("kind_%zu", i), jobs[i].source);
        assert_exit(enqueue(job, "--inline", "--batch-size", "8"), 0);
        assert_exit(backfillctl("check", job, "--verify"), 0);
        db_exec("UPDATE counters SET n = 0 WHERE id = 7");
        struct outcome outcome = backfillctl("check", job, "--verify");
        assert_exit(outcome, 1);
        assert_contains(outcome.out, jobs[i].wrong);
        assert_contains(outcome.out, "finds 1 wrong row");
    }

    db_exec("CREATE TABLE loose AS SELECT 1 AS id, 0 AS n");
    write_job(
        "bump",
        "-- @table loose\n-- @per-batch\n-- @key id\nUPDATE loose SET n = 1 WHERE :batch; INSERT INTO loose SELECT NULL, 0 FROM loose WHERE :batch;\n"
        "-- @verify\nSELECT id FROM loose WHERE n = 0 AND :batch");
    assert_exit(bump_inline(), 1);
    assert_status("bump", "rows_wrong", "1");
    assert_contains(check_again().out, "finds 1 wrong row");
}

Test(verify, check_shows_ten_rows_and_the_hint_says_what_a_retry_needs) {
    counters_create(100);
    write_bump_job("counters", VERIFY);
    db_exec("UPDATE counters SET n = 5 WHERE id > 75");
    struct outcome failure = bump_inline();
    const char *id = status_field("bump", "id");
    assert_refused(
        failure, 1,
        formatted("Fix them, by hand or with another job, and `backfillctl retry %s` verifies", id));
    assert_contains(failure.out, formatted("`backfillctl errors %s`", id));
    const char *printed = check_again().out;
    cr_assert_eq(occurrences(printed, "wrong: id"), 10);
    assert_contains(printed, "finds 25 wrong rows");
}
