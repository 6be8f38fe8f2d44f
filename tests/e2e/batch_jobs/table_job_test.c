// The SQL of a table job, and its arguments, reach PostgreSQL as they were meant.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(table_job);

Test(table_job, a_row_that_still_matches_is_met_once) {
    counters_create(300);
    db_exec("ALTER TABLE counters ADD v int, ADD src int");
    write_job("bump",
              "-- @table counters\nUPDATE counters SET v = src, n = n + 1 WHERE v IS NULL AND :batch");
    assert_exit(bump_inline(), 0);
    assert_bumped("counters");
}

Test(table_job, a_rare_match_makes_no_large_batch) {
    counters_create(200000);
    db_exec("CREATE TABLE sizes (rows bigint)");
    write_job(
        "bump",
        "-- @table counters\n-- @per-batch\nUPDATE counters SET n = 1 WHERE id::text = '200000' AND :batch;\n"
        "INSERT INTO sizes SELECT count(*) FROM counters WHERE :batch");
    assert_exit(bump_inline(), 0);
    assert_text(bump_tally(), "succeeded, 200000 scanned, 1 changed, 0 skipped");
    assert_db("SELECT sum(rows), max(rows) <= 50000 FROM sizes", "200000|t");
}

Test(table_job, a_write_without_batch_is_refused) {
    counters_create(10);
    write_job("bump",
              "-- @table counters\nUPDATE counters SET n = 1 WHERE :batch;\nDELETE FROM public.counters");
    assert_refused(bump_inline(), 2, "bump.sql:3: this statement writes public.counters without :batch");
    assert_no_row_changed("counters");
}

Test(table_job, one_with_no_batch_at_all_is_plain_sql) {
    counters_create(10);
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + 1 -- :batch\n");
    assert_exit(bump_inline("--batch-size=3"), 0);
    assert_each_row_once("counters");
}

Test(table_job, only_a_commit_that_ends_the_whole_job_is_taken) {
    counters_create(300);
    const char *update = "UPDATE counters SET n = n + 1 WHERE :batch;\n";
    write_job("bump", formatted("-- @table counters\n%sCOMMIT;\n%s", update, update));
    assert_refused(bump_inline(), 2, "bump.sql:3");
    write_job("bump", formatted("-- @table counters\nBEGIN;\n%sCOMMIT;\n", update));
    assert_exit(bump_inline(), 0);
    assert_bumped("counters");
}

Test(table_job, a_procedure_cannot_commit_a_batch) {
    counters_create(10);
    db_exec("CREATE PROCEDURE finish() LANGUAGE plpgsql AS 'BEGIN COMMIT; END'");
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch;\nCALL finish()");
    cr_assert_neq(bump_inline("--attempts=1").code, 0);
    assert_no_row_changed("counters");
}

Test(table_job, what_only_looks_like_a_placeholder_is_left_alone) {
    counters_create(3);
    db_exec("ALTER TABLE counters ADD v text, ADD a int[] DEFAULT '{7,8,9}', ADD two int DEFAULT 2");
    write_job(
        "bump",
        "-- @table counters\nUPDATE counters /* a /* :b */ :batch */\n"
        "SET v = concat_ws(' ', ':batch', $x$:batch;$1$x$, two::text, a[1:two], '{\"k\":1}'::jsonb ? 'k',"
        " 7 % 4, '%s {schema}', E'\\':c') WHERE :batch -- :d");
    assert_exit(bump_inline(), 0);
    assert_db("SELECT DISTINCT v FROM counters", ":batch :batch;$1 2 {7,8} t 3 %s {schema} ':c");
}

Test(table_job, files_as_people_save_them) {
    counters_create(3);
    db_exec("ALTER TABLE counters ADD v text");
    const char *path = write_job("bump", "\xEF\xBB\xBF-- Names\r\n--@Table counters \r\n"
                                         "UPDATE counters SET v = 'café' WHERE :batch\r\n");
    assert_exit(bump_inline(), 0);
    assert_db("SELECT DISTINCT v FROM counters", "café");

    static const uint16_t wide[] =
        u"\uFEFF-- @table counters\r\nUPDATE counters SET v = 'naïve' WHERE :batch";
    write_bytes(path, wide, sizeof wide - sizeof *wide);
    assert_exit(bump_inline("--again"), 0);
    assert_db("SELECT DISTINCT v FROM counters", "naïve");

    write_job("bump", "-- @table counters\nUPDATE counters SET v = 'caf\xE9' WHERE :batch");
    assert_refused(bump_inline("--again"), 2, "UTF-8");
}

Test(table_job, a_database_in_another_encoding) {
    db_exec("CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
    const char *url =
        formatted("%s?client_encoding=LATIN1", postgres_url(fixture.postgres->port, "postgres", "latin"));
    value_at(
        url,
        "CREATE TABLE t (k text PRIMARY KEY, v text); INSERT INTO t SELECT chr(generate_series(224, 230))");
    setenv("DATABASE_URL", url, 1);
    write_job("bump", "-- @table t\nUPDATE t SET v = concat(v, 'é') WHERE :batch");
    assert_exit(bump_inline("--batch-size=2"), 0);
    assert_text(value_at(url, "SELECT DISTINCT v = chr(233) FROM t"), "t");
}

Test(table_job, arguments_name_a_run_by_their_values) {
    counters_create(5);
    write_job("bump",
              "-- @table counters\n-- @arg step int\n-- @arg before timestamptz\n-- @arg really bool = true\n"
              "UPDATE counters SET n = n + :step WHERE :really AND now() > :before AND :batch");
    assert_exit(bump_inline("step=1", "before=2020-01-01 00:00+00"), 0);
    assert_exit(bump_inline("before=2020-01-01T02:00:00+02", "step= 01", "really=yes"), 0);
    assert_each_row_once("counters");
    assert_exit(bump_inline("step=10", "before=2020-01-01"), 0);
    assert_text(counter_values("counters"), "11");

    assert_refused(bump_inline("step=one", "before=2020-01-01"), 2, "argument step: invalid input syntax");
    assert_refused(bump_inline("step=1"), 2, "needs the argument before");
    assert_refused(bump_inline("stepp=1"), 2, "did you mean");
    assert_db("SELECT count(*) FROM backfill.runs", "2");
}

Test(table_job, an_arguments_text_stays_text) {
    counters_create(3);
    db_exec("ALTER TABLE counters ADD \"a \"\"b\"\"; --\" text");
    write_job("bump", "-- @table counters\n-- @arg column identifier\n-- @arg value text\n"
                      "UPDATE counters SET :\"column\" = :'value' WHERE :batch");
    const char *const values[] = {"'; DROP TABLE counters; -- \\ :batch $1 %s {schema}\n=é ", "007", "7", ""};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        assert_exit(bump_inline("column=\"a \"\"b\"\"; --\"", formatted("value=%s", values[i])), 0);
        assert_db("SELECT DISTINCT coalesce(\"a \"\"b\"\"; --\", 'null') FROM counters", values[i]);
    }
}

Test(table_job, set_local_may_change_anything_but_the_time_limit) {
    counters_create(3);
    const char *update =
        "UPDATE counters SET n = n + (current_setting('work_mem') = '9MB')::int WHERE :batch";
    write_job("bump", formatted("-- @table counters\nSET LOCAL statement_timeout = 0;\n%s", update));
    assert_refused(bump_inline(), 2, "bump.sql:2: set the batch's time limit with a line");
    write_job("bump", formatted("-- @table counters\nSET LOCAL work_mem = '9MB';\n%s", update));
    assert_exit(bump_inline(), 0);
    assert_bumped("counters");
}
