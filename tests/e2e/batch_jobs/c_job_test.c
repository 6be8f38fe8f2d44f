#include "support/counters.h"
#include "support/examples.h"
#include "support/files.h"
#include "support/fixture.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(c_job);

// As docs/c-jobs.md says, with nothing of this project but its one header. `header` may hold more lines.
static void build_job(const char *name, const char *source, const char *header) {
    write_file(formatted("%s/pgbackfill.h", test_folder()),
               formatted("%s%s", read_file(SOURCE_FOLDER "/include/pgbackfill.h"), header));
    write_file(formatted("%s/job.c", test_folder()), source);
    assert_exit(child_run("sh", "-c",
                          "cc -shared -fPIC -I. -o \"$0\" job.c $(pkg-config --cflags --libs libpq)",
                          formatted("%s/%s.so", fixture.jobs_folder, name)),
                0);
}

static void build_example(const char *header) {
    build_job("slugify_titles", read_file(SOURCE_FOLDER "/jobs/examples/slugify_titles.c"), header);
}

// The job "bump_c", whose update runs the C statements `ending` after its write.
static void build_bump(const char *ending) {
    build_job("bump_c", read_file(SOURCE_FOLDER "/tests/e2e/jobs/bump_c.c"),
              formatted("#define ENDING %s\n", ending));
}

#define assert_slugs_made() assert_db("SELECT bool_and(slug = 'title-' || id) FROM posts", "t")

Test(c_job, a_built_in_one_survives_a_kill) {
    load_posts(500);
    run_with_kill("posts WHERE id = 220", "backfill_org_id_c");
    assert_posts_filled();
    assert_status("backfill_org_id_c", "rows_changed", "500");
    assert_status("backfill_org_id_c", "total", "500");
}

Test(c_job, a_loaded_one_survives_a_kill_and_takes_arguments) {
    load_posts(500);
    build_example("");
    run_with_kill("posts WHERE id = 220", "slugify_titles");
    assert_slugs_made();
    assert_exit(enqueue("slugify_titles", "longest=3", "--inline"), 0);
    assert_db("SELECT DISTINCT slug FROM posts", "tit");
    assert_refused(enqueue("slugify_titles", "longest=x"), 2, "longest");
    assert_exit(enqueue("slugify_titles", "longest=0", "--inline"), 1);
    assert_fails_with("slugify_titles", "longest must be at least 1");
}

Test(c_job, one_built_for_another_abi_is_refused) {
    load_posts(10);
    build_example("#undef BACKFILL_ABI_VERSION\n#define BACKFILL_ABI_VERSION 99\n");
    assert_refused(enqueue("slugify_titles"), 2, "was built for ABI version 99");
    build_example("#undef BACKFILL_ABI_VERSION\n#define BACKFILL_ABI_VERSION 1\n");
    assert_refused(enqueue("slugify_titles"), 2, "build it again");
}

Test(c_job, a_worker_that_lacks_it_leaves_it_for_one_that_has_it) {
    load_posts(100);
    counters_create(10);
    build_example("");
    assert_exit(enqueue("slugify_titles", "--attempts=1"), 0);
    struct child *lacking = start_worker("--jobs", make_folder("empty"));
    await_log(lacking, "slugify_titles.so");
    await_reason("slugify_titles", "slugify_titles.so");
    assert_exit(enqueue("bump", "--wait"), 0);
    start_worker();
    assert_succeeds("slugify_titles");
    assert_slugs_made();
    assert_redis("0", "LLEN", "backfill:dead");
}

Test(c_job, putting_off_and_retrying_roll_back_and_only_a_retry_spends_an_attempt) {
    counters_create(20);
    build_bump("static int calls; if (++calls < 3) return calls == 1 ? BACKFILL_PUT_OFF : BACKFILL_RETRY");
    assert_exit(enqueue("bump_c", "--inline"), 0);
    assert_each_row_once("counters");
    assert_status("bump_c", "retries", "1");
}

Test(c_job, a_bad_row_is_found_and_skipped) {
    counters_create(20);
    db_exec("ALTER TABLE counters ADD CHECK (id <> 13 OR n = 0)");
    build_bump("");
    assert_exit(enqueue("bump_c", "--inline", "--on-error=skip"), 1);
    assert_db("SELECT id, n FROM counters WHERE n <> 1", "13|0");
    assert_contains(backfillctl("errors", "bump_c").out, "13");
}

Test(c_job, a_batch_that_works_for_too_long_between_statements_shrinks) {
    counters_create(20);
    build_bump("int usleep(unsigned); if (PQntuples(rows) > 10) { usleep(600000);"
               " PQclear(PQexec(batch->connection, \"SELECT pg_terminate_backend(pg_backend_pid())\")); }");
    struct child *run = child_start("enqueue", "bump_c", "--inline", "--statement-timeout=500ms");
    await_rows_changed("counters", 20);
    assert_exit(child_wait(run), 0);
    assert_each_row_once("counters");
    assert_status("bump_c", "retries", "0");
}

Test(c_job, one_that_ends_the_transaction_fails) {
    counters_create(20);
    build_bump("PQclear(PQexec(batch->connection, \"ROLLBACK\"))");
    assert_exit(enqueue("bump_c", "--inline"), 1);
    assert_fails_with("bump_c", "transaction");
    assert_status("bump_c", "rows_scanned", "0");
}

// Kolkata's abbreviation reads back as Israel's.
Test(c_job, keys_read_back_exactly_under_styles_that_lose_them) {
    db_exec("CREATE TABLE counters (id timestamptz PRIMARY KEY, n int DEFAULT 0); INSERT INTO counters"
            " SELECT timestamptz '2020-01-01' + i * interval '1 min' FROM generate_series(1, 300) i");
    build_job("read_then_bump_c", read_file(SOURCE_FOLDER "/tests/e2e/jobs/read_then_bump_c.c"), "");
    setenv("PGOPTIONS", "-c DateStyle=SQL,DMY -c TimeZone=Asia/Kolkata", 1);
    assert_exit(enqueue("read_then_bump_c", "--inline", "--batch-size=70"), 0);
    assert_each_row_once("counters");
}
