// Which runs count as the same: from SQL and from a file, and where each tenant has a schema.
#include "support/sql_functions.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(identity);

#define BUMP_JOB "-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch"
#define GATE "SELECT backfill.ensure_succeeded('bump')"

// For the programs and for the test's own session.
static void use_path(const char *path) {
    setenv("PGOPTIONS", formatted("-c search_path=%s", path), 1);
    db_exec(formatted("SET search_path = %s", path));
}

static void add_tenant(const char *schema) {
    db_exec(formatted("CREATE SCHEMA %s; SET search_path = %s; %s", schema, schema, counters_sql(5)));
}

Test(identity, the_function_and_the_program_know_each_others_runs) {
    counters_create(5);
    db_exec(backfillctl("schema").out);
    const char *source =
        "-- @table counters\n-- @arg at timestamptz\n-- @arg ids int[]\n-- @arg t identifier\n"
        "-- @arg wait interval = '90 min' -- or so\n-- @arg note text = NULL\n"
        "UPDATE :\"t\" SET n = n + 1 WHERE id = ANY (:ids) AND now() > :at + :wait AND :note IS NULL AND :batch";
    const char *call =
        "SELECT backfill.enqueue('%s', $$%s$$, '{\"at\": \"2020-01-01 09:00\", \"ids\": [1, 2], \"t\": \"counters\"}')";
    db_exec("SET TimeZone = 'Asia/Tokyo'; SET DateStyle = German; SET IntervalStyle = iso_8601");
    for (const char **job = WORDS("from_sql", "from_file"); *job; job++) {
        write_job(*job, source);
        if (text_equal(*job, "from_sql"))
            db_exec(formatted(call, *job, source));
        struct outcome run =
            enqueue(*job, "at=2020-01-01T00:00Z", "ids={01, 2}", "t=\"counters\"", "--inline");
        assert_exit(run, 0);
        assert_lacks(run.err, "has changed");
        assert_db(formatted(call, *job, source), status_field(*job, "id"));
    }
    assert_db("SELECT count(*), count(DISTINCT (args, given, resolved, target)) FROM backfill.runs", "2|1");
    assert_text(counter_values("counters"), "0,2");
}

Test(identity, a_run_in_one_schema_does_not_count_for_another) {
    add_tenant("a");
    add_tenant("\"B,b\"");
    add_tenant("c");
    write_job("bump", BUMP_JOB);
    write_job("later", "-- @after bump\n" BUMP_JOB);
    use_path("a");
    assert_exit(bump_inline(), 0);

    use_path("\"B,b\",a");
    assert_refused(backfillctl("check", "bump"), 1,
                   "has a run on a.counters, but none under this search path");
    assert_contains(error_of(GATE), "it has no run");
    assert_exit(enqueue("later"), 0);
    assert_contains(status_field("later", "reason"), "which has not been enqueued");
    assert_exit(enqueue("bump"), 0);

    use_path("c");
    db_exec("SELECT backfill.enqueue('bump', 'UPDATE counters SET n = n + 1')");
    assert_exit(backfillctl("check", "bump"), 0);
    assert_text(error_of(GATE), "");
    assert_contains(backfillctl("status", "bump").out, "tables:   \"B,b\".counters");

    // Where the name means nothing, every tenant's run counts.
    use_path("public");
    assert_exit(backfillctl("check", "bump"), 1);
    assert_contains(error_of(GATE), "state queued");
    assert_exit(backfillctl("cancel", "bump"), 0);
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
    assert_exit(backfillctl("check", "bump"), 0);
    for (const char **table = WORDS("a.counters", "\"B,b\".counters", "c.counters"); *table; table++)
        assert_each_row_once(*table);
}

Test(identity, a_job_that_writes_through_a_procedure_runs_in_each_schema) {
    add_tenant("a");
    add_tenant("b");
    db_exec("CREATE PROCEDURE public.bump(i int) LANGUAGE plpgsql"
            " AS 'BEGIN UPDATE counters SET n = n + 1 WHERE id = i; END'");
    write_job("bump",
              "-- @key id\n-- @query\nSELECT generate_series(1, 5) AS id;\n-- @each\nCALL public.bump(:id)");
    for (const char **path = WORDS("a", "b", "a"); *path; path++) {
        use_path(*path);
        assert_exit(enqueue("bump", "--inline"), 0);
    }
    assert_each_row_once("a.counters");
    assert_each_row_once("b.counters");
}

Test(identity, a_job_that_names_its_schema_is_the_same_under_any_path) {
    add_tenant("a");
    add_tenant("b");
    write_job("named", "-- @table a.counters\nUPDATE a.counters SET n = n + 1 WHERE :batch");
    db_exec(backfillctl("schema").out);
    for (const char **path = WORDS("a", "b"); *path; path++) {
        use_path(*path);
        assert_exit(enqueue("named", "--inline"), 0);
        db_exec("SELECT backfill.enqueue('own_path', 'SET search_path = b; UPDATE counters SET n = n + 1')");
    }
    assert_db("SELECT count(*) FROM backfill.runs WHERE job = 'own_path'", "1");
    start_worker();
    assert_exit(backfillctl("wait", "own_path"), 0);
    assert_each_row_once("a.counters");
    assert_each_row_once("b.counters");
}

Test(identity, a_table_that_is_restored_or_moved_keeps_its_run_and_doubt_starts_nothing) {
    add_tenant("a");
    write_job("bump", BUMP_JOB);
    use_path("a,b");
    assert_exit(bump_inline(), 0);
    db_exec("ALTER SCHEMA a RENAME TO b");
    assert_exit(bump_inline(), 0);
    assert_each_row_once("b.counters");

    db_exec("CREATE TABLE b.copy (LIKE counters INCLUDING ALL); INSERT INTO copy TABLE counters;"
            "DROP TABLE counters");
    db_exec("ALTER TABLE copy RENAME TO counters");
    assert_refused(bump_inline(), 2, "on a.counters, which is no longer there");
    assert_exit(backfillctl("check", "bump"), 1);
    db_exec("ALTER SCHEMA b RENAME TO a");
    assert_exit(bump_inline(), 0);

    db_exec("ALTER SCHEMA a RENAME TO b");
    assert_exit(backfillctl("accept", "bump", "--reason", "it was moved"), 0);
    assert_exit(bump_inline(), 0);
    assert_each_row_once("b.counters");
}

Test(identity, a_c_job_that_names_no_table_is_in_doubt_where_names_mean_other_tables) {
    add_tenant("a");
    add_tenant("b");
    build_c_job("bump_c", SOURCE_FOLDER "/tests/e2e/jobs/bump_c.c");
    for (const char **path = WORDS("a", "public,a,b"); *path; path++) {
        use_path(*path);
        assert_exit(enqueue("bump_c", "--inline"), 0);
        assert_exit(backfillctl("check", "bump_c"), 0);
    }
    use_path("b");
    assert_exit(backfillctl("check", "bump_c"), 1);
    assert_refused(enqueue("bump_c", "--inline"), 2, "add --again");
    assert_exit(enqueue("bump_c", "--inline", "--again"), 0);
    assert_exit(backfillctl("prune", "bump_c", "--yes"), 0);
    for (const char **path = WORDS("a", "b"); *path; path++) {
        use_path(*path);
        assert_exit(backfillctl("check", "bump_c"), 0);
        assert_each_row_once("counters");
    }
}
