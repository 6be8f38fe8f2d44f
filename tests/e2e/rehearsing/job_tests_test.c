// backfillctl test, and the tests of the example jobs.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <glob.h>
#include <stdlib.h>

SUITE_WITH_SERVERS(job_tests);

#define EXAMPLES SOURCE_FOLDER "/jobs/examples"

static struct outcome run_test(const char *source) {
    write_job("bump.test", source);
    return backfillctl("test", "bump");
}

Test(job_tests, every_example_has_one_that_passes) {
    load_posts(10);
    db_exec(read_file(SOURCE_FOLDER "/demo/shop.sql"));
    assert_exit(backfillctl("test", SOURCE_FOLDER "/jobs/backfill_org_id.sql"), 0);
    assert_exit(child_run("cp", "-r", EXAMPLES "/.", fixture.jobs_folder), 0);
    assert_exit(child_run("sh", "-c",
                          "cc -shared -fPIC -o \"$1/slugify_titles.so\" \"$1/slugify_titles.c\" -I\"$2\""
                          " $(pkg-config --cflags --libs libpq)",
                          "sh", fixture.jobs_folder, SOURCE_FOLDER "/include"),
                0);
    glob_t jobs;
    cr_assert_eq(glob(EXAMPLES "/*.{sql,c}", GLOB_BRACE, NULL, &jobs), 0);
    for (size_t i = 0; i < jobs.gl_pathc; i++) {
        const char *file = strrchr(jobs.gl_pathv[i], '/') + 1;
        if (!contains(file, ".test."))
            assert_exit(backfillctl("test", formatted("%.*s", (int)strcspn(file, "."), file)), 0);
    }
    globfree(&jobs);
    assert_db("SELECT count(*), to_regnamespace('backfill') FROM orders", "1000|");
}

Test(job_tests, runs_in_batches_of_two_with_no_redis_and_no_waits_and_leaves_nothing) {
    counters_create(2);
    setenv("REDIS_URL", formatted("unix://%s/none.sock", test_folder()), 1);
    write_job(
        "bump",
        "-- @table counters\n-- @arg note text\n-- @after missing\n-- @at 2999-01-01\n-- @sleep 1h\n"
        "-- @window 03:00-03:01\n-- @catch-up 1h\n-- @throttle SELECT true\n-- @batch-size 500\n-- @per-batch\n"
        "INSERT INTO runs SELECT :note, count(*) FROM counters WHERE :batch;");
    struct outcome outcome =
        run_test("CREATE TABLE runs (note text, size int);\n"
                 "INSERT INTO counters SELECT generate_series(3, 6), 0;\n"
                 "-- @run note='it''s one'\n"
                 "SELECT note, max(size), sum(size) FROM runs GROUP BY 1; -- => it's one|2|6\n"
                 "-- @run note=two\n"
                 "SELECT count(DISTINCT note) = 2 FROM runs;\n"
                 "SELECT FROM runs WHERE size > 2\n-- => (no rows)\n");
    assert_exit(outcome, 0);
    assert_contains(outcome.out, "3 assertions passed");
    assert_db("SELECT count(*), to_regclass('runs'), to_regnamespace('backfill') FROM counters", "2||");
    assert_contains(backfillctl("test", "bump", "note=mine").out, "mine | 2 | 6");
}

Test(job_tests, a_failure_says_where_and_what_was_got) {
    counters_create(3);
    struct outcome outcome =
        run_test("-- @run\nSELECT sum(n) = 3 FROM counters;\nSELECT sum(n) = 4 FROM counters;\n"
                 "SELECT id, n FROM counters WHERE id = 2;\n-- => 2 | 5\n"
                 "SELECT n = 1 FROM counters WHERE false;\nSELECT NULL::bool;\nSELECT 't';");
    assert_exit(outcome, 1);
    assert_contains(outcome.out, "bump.test.sql:3: failed: SELECT sum(n) = 4");
    assert_contains(outcome.out, "bump.test.sql:4: failed: SELECT id, n FROM counters WHERE id = 2\n"
                                 "  expected: 2 | 5\n  got:      2 | 1\n");
    assert_contains(outcome.out, "5 of 6 assertions failed");

    assert_refused(run_test("\nSELECT 1,\n  oops;\n-- @run\nSELECT true;"), 2,
                   "bump.test.sql:3: column \"oops\"");
    assert_refused(run_test("UPDATE counters SET n = 2147483647 WHERE id = 3;\n-- @run\nSELECT true;"), 1,
                   "bump.test.sql:2: the job failed: row id = 3");
    write_bump_job("counters", "-- @ready\nSELECT false;\n-- @update\n");
    assert_refused(run_test("-- @run\nSELECT true;"), 1, "@ready is not true");
    write_bump_job("counters", "-- @verify\nSELECT id FROM counters WHERE id = 2 AND :batch;\n-- @update\n");
    assert_refused(run_test("-- @run\nSELECT true;"), 1, "still wrong, such as id = 2");
    assert_no_row_changed("counters");
}

Test(job_tests, a_bad_test_is_refused) {
    counters_create(3);
    assert_refused(backfillctl("test"), 2, "name a job");
    assert_refused(backfillctl("test", "bump"), 2, "bump.test.sql");
    assert_refused(run_test("SELECT true;\n-- @run\nDELETE FROM counters;"), 2, "asserts nothing");
    assert_refused(run_test("SELECT true;"), 2, "never runs the job");
    assert_refused(run_test("DELETE FROM counters;\nCOMMIT;\n-- @run\nSELECT true;"), 2,
                   ":2: a test is one transaction");
    assert_refused(run_test("-- @runs\nSELECT true;"), 2, "not @runs");
    assert_refused(run_test("-- @run x\nSELECT true;"), 2, "name=value");
    assert_refused(run_test("-- @run\n-- => 1"), 2, ":2: \"-- =>\" must follow a query");
    assert_refused(run_test("-- @undo\n-- @run\nSELECT true;"), 2, "must come after");
    assert_no_row_changed("counters");
}
