// Stripes and lanes for other jobs than plain table jobs.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(striped_sources);

#define BUMP "UPDATE t SET n = n + 1, batch = txid_current() WHERE "

static void create_table(const char *key) {
    db_exec(formatted(
        "DROP TABLE IF EXISTS t; CREATE TABLE t WITH (autovacuum_enabled = off) AS"
        " SELECT %s AS a, i / 2001 AS account, 0 AS n, 0::bigint AS batch, repeat('x', 150) AS filler"
        " FROM generate_series(1, 4000) i; ALTER TABLE t ADD PRIMARY KEY (a); ANALYZE t",
        key));
}

// A row that moves makes the table grow, and without stripes nearly all do.
static void assert_striped(const char *kind) {
    int64_t before = db_number("SELECT pg_relation_size('t')");
    assert_exit(bump_inline("--again", "--batch-size=40", "--lanes=2"), 0);
    assert_bumped("t");
    cr_assert_lt(db_number("SELECT pg_relation_size('t')"), before + before / 2, "%s: the table has grown",
                 kind);
}

Test(striped_sources, queries_stored_rows_and_tenants) {
    static const char *const jobs[] = {
        "-- @query\nSELECT a FROM t WHERE n = 0;\n-- @update\n" BUMP "a = ANY(:keys)",
        "-- @query\nSELECT a AS id FROM t;\n-- @each\n" BUMP "a = :id",
        "-- @snapshot\n-- @query\nSELECT a FROM t;\n-- @update\n" BUMP "a = ANY(:keys)",
        "-- @table t\n-- @snapshot\n" BUMP ":batch",
        "-- @table t\n-- @tenants\nSELECT generate_series(0, 1) AS id;\n-- @update\n" BUMP
        "account = :id AND :batch",
    };
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        create_table("i");
        write_job("bump", jobs[i]);
        assert_striped(jobs[i]);
    }
}

Test(striped_sources, rows_of_a_query_that_share_a_key_are_all_counted) {
    create_table("i");
    write_job("bump", "-- @key a\n-- @query\nSELECT a FROM t, generate_series(1, 2);\n-- @update\n" BUMP
                      "a = ANY(:keys)");
    assert_exit(bump_inline("--batch-size=80"), 0);
    assert_each_row_once("t");
    assert_text(bump_tally(), "succeeded, 8000 scanned, 4000 changed, 0 skipped");
}

// The rows lie in full pages again, as they do long after the run.
Test(striped_sources, undo_restores_each_row_and_leaves_what_was_written_since) {
    static const char *const jobs[] = {"-- @undo\n-- @table t\n" BUMP ":batch", "-- @undo\n" BUMP "a > 0",
                                       "-- @undo\n-- @query\nSELECT a FROM t;\n-- @update\n" BUMP
                                       "a = ANY(:keys)"};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        create_table("i");
        write_job("bump", jobs[i]);
        assert_exit(bump_inline("--again", "--batch-size=40"), 0);
        db_exec("UPDATE t SET n = 7 WHERE a % 1000 = 0; CLUSTER t USING t_pkey");
        int64_t before = db_number("SELECT pg_relation_size('t')");
        assert_exit(backfillctl("undo", "bump", "--inline"), 0);
        assert_db("SELECT n, count(*) FROM t GROUP BY n ORDER BY n", "0|3996\n7|4");
        assert_status("bump", "rows_restored", "3996");
        assert_status("bump", "rows_left", "4");
        cr_assert_lt(db_number("SELECT pg_relation_size('t')"), before + before / 2,
                     "%s: the table has grown", jobs[i]);
    }
}

static void build_job(const char *definitions) {
    const char *path = formatted("%s/job.c", test_folder());
    write_file(path,
               formatted("%s\n%s", definitions, read_file(SOURCE_FOLDER "/tests/e2e/jobs/bump_table_c.c")));
    build_c_job("bump", path);
}

Test(striped_sources, a_c_job_that_names_its_table) {
    build_job("");
    create_table("i");
    assert_striped("a serial key");
    assert_db("SELECT count(*) FROM backfill.lanes WHERE batches > 0", "2");

    create_table("md5(i::text)::uuid");
    assert_striped("a random key");
    assert_db("SELECT course ? 'list' FROM backfill.runs ORDER BY number DESC LIMIT 1", "t");
}

Test(striped_sources, a_c_job_that_would_change_rows_of_other_batches_fails) {
    create_table("i");
    build_job("#define QUERY \"SELECT a FROM t WHERE n < $1 ORDER BY a\"");
    assert_exit(bump_inline(), 1);
    assert_contains(status_field("bump", "error"), "its query has no :batch");
    assert_no_row_changed("t");

    build_job("#define CONDITION \"a BETWEEN $1 AND $2\"");
    assert_exit(bump_inline("--again", "--from-start"), 1);
    assert_contains(status_field("bump", "error"), "must find its rows by their keys or by :batch");
    assert_text(counter_values("t"), "0,1");
}
