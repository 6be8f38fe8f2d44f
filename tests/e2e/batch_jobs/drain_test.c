#include "support/examples.h"
#include "support/fixture.h"

SUITE_WITH_SERVERS(drain);

Test(drain, survives_a_kill_and_takes_rows_behind_the_cursor_and_past_the_end) {
    load_examples();
    run_with_kill_during("pending_points WHERE id = 420",
                         "INSERT INTO pending_points VALUES (-1, 7, 100), (5000, 7, 1000)",
                         "apply_pending_points");
    assert_db("SELECT count(*) FROM pending_points", "0");
    assert_db("SELECT id, points FROM customers WHERE points <> 10", "7|1110");
}

Test(drain, goes_on_while_each_pass_changes_what_the_query_returns) {
    db_exec(
        "CREATE TABLE nodes (id int PRIMARY KEY, parent int, depth int);"
        "INSERT INTO nodes SELECT g, nullif(g + 1, 7), CASE g WHEN 6 THEN 0 END FROM generate_series(1, 6) g");
    assert_exit(run_inline("depths", "-- @drain\n-- @key id\n-- @query\n"
                                     "SELECT n.id, p.depth FROM nodes n JOIN nodes p ON p.id = n.parent\n"
                                     "WHERE n.depth IS NULL AND p.depth IS NOT NULL;\n"
                                     "-- @each\nUPDATE nodes SET depth = :depth + 1 WHERE id = :id"),
                0);
    assert_db("SELECT array_agg(depth ORDER BY id) FROM nodes", "{5,4,3,2,1,0}");
}

Test(drain, fails_on_a_cycle_and_names_its_keys) {
    const char *source = "-- @key id\n-- @query\nSELECT id FROM t WHERE v IS NULL;\n"
                         "-- @update\nUPDATE t SET v = src WHERE id = ANY(:keys)";
    db_exec("CREATE TABLE t (id int PRIMARY KEY, src int, v int);"
            "INSERT INTO t VALUES (1, 1), (4711, NULL), (5000, 3)");
    assert_exit(run_inline("cycle", formatted("-- @drain\n%s", source)), 1);
    assert_fails_with("cycle", "cycle");
    assert_fails_with("cycle", "4711");
    assert_db("SELECT id FROM t WHERE v IS NULL", "4711");
    assert_exit(run_inline("one_pass", source), 0);

    db_exec("UPDATE t SET src = 2 WHERE id = 4711");
    assert_exit(backfillctl("retry", "cycle"), 0);
    assert_exit(enqueue("cycle", "--inline"), 0);
    assert_db("SELECT sum(v) FROM t", "6");
}
