#include "support/counters.h"
#include "support/examples.h"
#include "support/fixture.h"

SUITE_WITH_SERVERS(catch_up);

// Ends the wait as if its hour had passed.
static void pass_time(void) {
    db_exec("UPDATE backfill.runs SET started_at = started_at - interval '1 hour'");
}

Test(catch_up, takes_rows_that_arrive_later_across_a_kill) {
    load_examples();
    const char *wrong = "SELECT count(*) FROM customers WHERE email <> lower(email)";
    struct child *worker = start_worker("--lease", "500ms");
    assert_exit(enqueue("lowercase_emails"), 0);
    await_db(wrong, "0");
    await_reason("lowercase_emails", "catching up");
    child_end(worker, SIGKILL);

    db_exec(
        "INSERT INTO customers (id, first_name, last_name, email) VALUES (501, '', '', 'LATE@example.com')");
    start_worker();
    await_db(wrong, "0");
    assert_exit(backfillctl("check", "lowercase_emails"), 1);
    pass_time();
    assert_succeeds("lowercase_emails");
    assert_status("lowercase_emails", "rows_changed", "501");
}

Test(catch_up, takes_new_tenants_and_new_rows_of_finished_ones_once_while_another_is_put_off) {
    db_exec(
        "CREATE TABLE t (id serial PRIMARY KEY, owner text, n int DEFAULT 0);"
        "INSERT INTO t (owner) VALUES ('a'), ('b'), ('a'), ('slow'); CREATE TABLE busy AS SELECT 'slow' AS owner");
    write_job("late", "-- @table t\n-- @catch-up 10min\n-- @tenants\nSELECT DISTINCT owner FROM t;\n"
                      "-- @ready\nSELECT :owner NOT IN (TABLE busy);\n"
                      "-- @update\nUPDATE t SET n = n + 1 WHERE owner = :owner AND :batch");
    start_worker();
    assert_exit(enqueue("late"), 0);
    await_rows_changed("t", 3);
    db_exec("INSERT INTO t (owner) VALUES ('c'), ('a')");
    await_rows_changed("t", 5);
    await_reason("late", "tenant slow: @ready");
    pass_time();
    db_exec("DELETE FROM busy");
    assert_succeeds("late");
    assert_each_row_once("t");
    assert_db("SELECT tenant, rows_changed FROM backfill.audit ORDER BY 1", "a|3\nb|1\nc|1\nslow|1");
}

Test(catch_up, gives_inserts_a_second_in_every_lane_and_ends_by_itself) {
    counters_create(10);
    db_exec("ALTER TABLE counters ADD at timestamptz");
    write_job("bump", "-- @table counters\n-- @catch-up 1s\n"
                      "UPDATE counters SET n = n + 1, at = clock_timestamp() WHERE :batch");
    assert_exit(enqueue("bump", "--inline"), 0);
    assert_each_row_once("counters");
    assert_db("SELECT bool_and(at - started_at >= '1s') FROM backfill.runs, counters", "t");
}
