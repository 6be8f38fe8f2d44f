// What lets a deploy go on must not pass over rows that are wrong: @verify, retry --reload and enqueue --all.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(deploy_gates);

Test(deploy_gates, verify_finds_rows_that_the_walked_table_no_longer_has) {
    static const char *const cases[][3] = {
        {"id > 50", "SELECT parent AS id FROM items WHERE NOT EXISTS (SELECT FROM t WHERE t.id = parent)",
         "50"},
        {"true", "SELECT parent AS id FROM items WHERE NOT EXISTS (SELECT FROM t WHERE t.id = parent)",
         "100"},
        {"id = 9", "SELECT t.id FROM items LEFT JOIN t ON t.id = parent WHERE t.id IS NULL", "1"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *name = formatted("purge_%zu", i);
        db_exec(
            "DROP TABLE IF EXISTS t, items; CREATE TABLE t (id int PRIMARY KEY);"
            " INSERT INTO t SELECT generate_series(1, 100); CREATE TABLE items AS SELECT id AS parent FROM t");
        write_job(name, formatted("-- @table t\nDELETE FROM t WHERE %s AND :batch;\n-- @verify\n%s",
                                  cases[i][0], cases[i][1]));
        assert_exit(enqueue(name, "--inline", "--batch-size=30"), 1);
        assert_status(name, "rows_wrong", cases[i][2]);
        assert_contains(backfillctl("check", name, "--verify").out,
                        formatted("@verify finds %s wrong row", cases[i][2]));
    }
}

// It stops at row 30 for as long as `divisor` is "id - 30".
static void write_query_job(const char *lines, const char *condition, const char *divisor) {
    write_job(
        "bump",
        formatted(
            "-- @lanes 1\n-- @batch-size 10\n%s-- @query\nSELECT id FROM counters WHERE %s;\n-- @update\n"
            "UPDATE counters SET n = n + 1 + 0 / (%s) WHERE id = ANY(:keys)",
            lines, condition, divisor));
}

Test(deploy_gates, an_edited_query_is_followed_to_its_own_end) {
    counters_create(100);
    write_query_job("", "id <= 40", "id - 30");
    assert_exit(bump_inline(), 1);
    write_query_job("", "true", "1");
    assert_exit(backfillctl("retry", "bump", "--reload", "--inline"), 0);
    assert_each_row_once("counters");
}

Test(deploy_gates, an_edit_that_would_miss_rows_is_refused) {
    static const char *const cases[][2] = {{"", "rows that the run has passed, such as id = "},
                                           {"-- @snapshot\n", "stored by the old @query"}};
    counters_create(100);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_query_job(cases[i][0], "id % 2 = 0", "id - 30");
        assert_exit(bump_inline("--again", "--from-start"), 1);
        write_query_job(cases[i][0], "true", "1");
        struct outcome refused = backfillctl("retry", "bump", "--reload", "--inline");
        assert_exit(refused, 2);
        assert_contains(refused.err, cases[i][1]);
    }
}

Test(deploy_gates, an_edit_that_computes_another_key_under_the_same_name_is_refused) {
    static const char job[] =
        "-- @key k\n-- @lanes 1\n-- @batch-size 10\n-- @query\nSELECT %s AS k, id FROM counters;\n"
        "-- @each\nUPDATE counters SET n = n + 1 + 0 / (%s) WHERE id = :id";
    counters_create(100);
    write_job("bump", formatted(job, "id", "id - 30"));
    assert_exit(bump_inline(), 1);
    write_job("bump", formatted(job, "101 - id", "1"));
    assert_refused(backfillctl("retry", "bump", "--reload", "--inline"), 2, "the job has changed its key");
}

Test(deploy_gates, an_edit_is_refused_if_it_picks_passed_rows_and_the_old_query_no_longer_runs) {
    counters_create(100);
    db_exec("ALTER TABLE counters ADD old int");
    write_query_job("", "old IS NULL", "id - 30");
    assert_exit(bump_inline(), 1);
    db_exec("ALTER TABLE counters DROP old");
    write_query_job("", "true", "1");
    assert_refused(backfillctl("retry", "bump", "--reload", "--inline"), 2, "rows that the run has passed");
    write_query_job("", "n = 0", "1");
    assert_exit(backfillctl("retry", "bump", "--reload", "--inline"), 0);
    assert_each_row_once("counters");
}

Test(deploy_gates, an_edited_statement_goes_on_only_if_it_leaves_no_work_behind_the_cursor) {
    static const char *const forms[] = {
        "UPDATE counters SET %s WHERE %s",
        "-- @table counters\nUPDATE counters SET %s WHERE (%s) AND :batch",
        "-- @table counters\n-- @tenants\nSELECT 1 AS one;\n-- @update\nUPDATE counters SET %s WHERE (%s) AND one = :one AND :batch",
    };
    counters_create(100);
    db_exec("ALTER TABLE counters ADD m int, ADD one int DEFAULT 1");
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        db_exec("UPDATE counters SET n = 0");
        write_job("bump", formatted(forms[i], "n = 1 + 0 / (id - 30)", "id % 2 = 0 AND n = 0"));
        assert_exit(bump_inline("--again", "--from-start", "--batch-size=10", "--lanes=1"), 1);
        write_job("bump", formatted(forms[i], "n = 1", "n = 0"));
        assert_refused(backfillctl("retry", "bump", "--reload"), 2,
                       "rows that the run has passed, such as id = ");
        write_job("bump", formatted(forms[i], "n = 1, m = 1", "id % 2 = 0"));
        assert_refused(backfillctl("retry", "bump", "--reload"), 2, "rows that the run has passed");
        write_job("bump", formatted(forms[i], "n = 1", "(id % 2 = 0 OR id > 50) AND n = 0"));
        assert_exit(backfillctl("retry", "bump", "--reload", "--inline"), 0);
        assert_db("SELECT count(*) FROM counters WHERE n <> (id % 2 = 0 OR id > 50)::int", "0");
    }
}

Test(deploy_gates, a_run_that_has_changed_nothing_takes_a_new_snapshot) {
    counters_create(100);
    write_query_job("-- @snapshot\n", "id = 30", "id - 30");
    assert_exit(bump_inline(), 1);
    write_query_job("-- @snapshot\n", "true", "1");
    assert_exit(backfillctl("retry", "bump", "--reload", "--inline"), 0);
    assert_each_row_once("counters");
}

Test(deploy_gates, reload_keeps_the_steps_that_have_run) {
    static const char job[] = "UPDATE counters SET n = n + %d;\nUPDATE others SET n = n + 1 + 0 / (%s);";
    counters_create(100);
    db_exec("CREATE TABLE others (LIKE counters INCLUDING ALL); INSERT INTO others TABLE counters");
    write_job("bump", formatted(job, 1, "id - 30"));
    assert_exit(bump_inline(), 1);
    write_job("bump", formatted(job, 2, "1"));
    assert_contains(backfillctl("retry", "bump", "--reload").err, "a statement that has been run already");
    write_job("bump", formatted(job, 1, "1"));
    assert_exit(backfillctl("retry", "bump", "--reload", "--inline"), 0);
    assert_each_row_once("counters");
    assert_each_row_once("others");
}

Test(deploy_gates, rows_that_an_earlier_step_skipped_keep_the_gate_shut) {
    counters_create(100);
    db_exec("CREATE TABLE others (LIKE counters INCLUDING ALL); INSERT INTO others TABLE counters");
    write_job("bump", "UPDATE counters SET n = n + 1 + 0 / (id - 30);\nUPDATE others SET n = n + 1;");
    assert_exit(bump_inline("--on-error=skip"), 1);
    assert_contains(backfillctl("retry", "bump", "--inline").err, "later statements have run");
    assert_status("bump", "state", "partial");
    assert_each_row_once("others");
}

Test(deploy_gates, all_makes_a_job_wait_for_those_that_share_its_tables) {
    db_exec(
        "CREATE TABLE a (id int PRIMARY KEY, n int); INSERT INTO a SELECT generate_series(1, 300);"
        " CREATE TABLE b (LIKE a INCLUDING ALL); INSERT INTO b TABLE a; CREATE TABLE c (LIKE a INCLUDING ALL);"
        " INSERT INTO c TABLE a; CREATE VIEW v AS TABLE a");
    write_job("1_writes", "-- @max-rate 600\nUPDATE a SET n = id");
    write_job("2_reads", "UPDATE b SET n = v.n FROM v WHERE v.id = b.id");
    write_job("3_apart", "UPDATE c SET n = 1");
    write_job("4_overwrites", "UPDATE a SET n = 0");
    const json_t *runs = output_json(enqueue("--all", "--json"));
    const char *const after[] = {"[]", "[\"1_writes\"]", "[]", "[\"2_reads\"]"};
    for (size_t i = 0; i < COUNT_OF(after); i++)
        assert_text(json_print(&test_scope, json_object_get(json_array_get(runs, i), "after")), after[i]);
    start_worker();
    assert_exit(enqueue("--all", "--wait"), 0);
    assert_db("SELECT (SELECT bool_and(n IS NOT DISTINCT FROM id) FROM b), (SELECT max(n) FROM a)", "t|0");
}

Test(deploy_gates, all_does_not_derive_from_what_an_earlier_job_has_yet_to_write) {
    static const char job[] = "-- @table copy\n-- @derive\nSELECT %s AS total FROM counters;\n"
                              "-- @update\nUPDATE copy SET n = :total WHERE :batch";
    counters_create(10);
    db_exec("CREATE TABLE copy (id int PRIMARY KEY, n int); INSERT INTO copy VALUES (1)");
    write_job("c_highest", formatted(job, "max(id)"));
    write_job("d_sum", formatted(job, "sum(n)"));
    assert_refused(enqueue("--all"), 2, "d_sum.sql:3: not enqueued, as its @derive reads what bump");
    assert_db("SELECT string_agg(job, ' ' ORDER BY job) FROM backfill.runs", "bump c_highest");
    assert_exit(bump_inline(), 0);
    assert_exit(enqueue("--all", "--inline"), 0);
    assert_db("SELECT n FROM copy", "10");
}

Test(deploy_gates, all_holds_back_what_follows_a_refused_job_on_the_same_table) {
    counters_create(10);
    write_job("a_first", "UPDATE counters SET missing = 1");
    struct outcome outcome = enqueue("--all", "--inline");
    assert_exit(outcome, 2);
    assert_contains(outcome.err, "as it comes after a_first");
    assert_no_row_changed("counters");
}
