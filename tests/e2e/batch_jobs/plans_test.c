// What the planner is told, so that a batch does not read whole tables.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(plans);

#define FILL_BY_QUERY                                                                                        \
    "-- @query\nSELECT id FROM t WHERE n IS NULL;\n-- @update\nUPDATE t SET n = 1 WHERE id = ANY(:keys)"

static void create_table_with_new_column(void) {
    db_exec("CREATE TABLE t WITH (autovacuum_enabled = off) AS"
            " SELECT i AS id, repeat('x', 150) AS filler FROM generate_series(1, 100000) i;"
            "ALTER TABLE t ADD PRIMARY KEY (id); ANALYZE t; ALTER TABLE t ADD n int");
}

static int64_t whole_scans_once_done(const char *table) {
    await_updates_counted("t", 100000);
    assert_db("SELECT count(*) FROM t WHERE n = 1", "100000");
    return db_number(formatted("SELECT seq_scan FROM pg_stat_user_tables WHERE relname = '%s'", table));
}

Test(plans, a_batch_looks_up_the_rows_that_it_joins) {
    static const char *const jobs[] = {
        "-- @table t\nUPDATE t SET n = step FROM steps WHERE steps.id = t.id * 7919 % 50000 AND :batch",
        "-- @query\nSELECT id FROM t;\n-- @update\n"
        "UPDATE t SET n = step FROM steps WHERE steps.id = t.id * 7919 % 50000 AND t.id = ANY(:keys)"};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        create_table_with_new_column();
        db_exec("CREATE TABLE steps AS SELECT i AS id, 1 AS step FROM generate_series(0, 49999) i;"
                "ALTER TABLE steps ADD PRIMARY KEY (id); ANALYZE steps");
        write_job("bump", jobs[i]);
        assert_exit(bump_inline("--again", "--lanes=1", "--batch-size=1000"), 0);
        cr_assert_lt(whole_scans_once_done("steps"), 20, "%s", jobs[i]);
        db_exec("DROP TABLE t, steps");
    }
}

Test(plans, a_query_on_a_new_column_has_a_fair_total) {
    create_table_with_new_column();
    write_job("bump", FILL_BY_QUERY);
    assert_exit(bump_inline(), 0);
    assert_db("SELECT total BETWEEN 90000 AND 110000 FROM backfill.runs", "t");
}

Test(plans, statistics_that_exist_are_left_alone) {
    create_table_with_new_column();
    const char *histogram = "SELECT histogram_bounds FROM pg_stats WHERE (tablename, attname) = ('t', 'id')";
    const char *before = db_value(histogram);
    write_job("bump", FILL_BY_QUERY);
    assert_exit(bump_inline(), 0);
    assert_db(histogram, before);
}

// As when the role does not own the table.
Test(plans, a_query_without_statistics_is_not_read_whole_for_each_window) {
    create_table_with_new_column();
    db_exec("ALTER TABLE t ALTER n SET STATISTICS 0");
    write_job("bump", FILL_BY_QUERY);
    assert_exit(bump_inline("--lanes=1", "--batch-size=100"), 0);
    cr_assert_lt(whole_scans_once_done("t"), 8);
}
