// How a run's rows are shared among its lanes.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(lanes);

Test(lanes, raised_and_lowered_while_the_run_goes_on) {
    counters_create(5000);
    start_worker("--concurrency", "4");
    assert_exit(enqueue("bump", "--lanes=1", "--batch-size=10", "--sleep=1h"), 0);
    await_rows_changed("counters", 10);
    assert_status("bump", "lanes_open", "1");

    assert_exit(backfillctl("set", "bump", "lanes=4"), 0);
    await_db("SELECT count(*) FROM backfill.lanes WHERE state = 'open' AND batches > 0", "4");

    // Each `set` ends the lanes' sleep, and so lets them take one more batch.
    await_that(backfillctl("set", "bump", "sleep=1h").code == 0 &&
                   db_number("SELECT count(*) FROM backfill.lanes"
                             " WHERE (\"window\"->>'rows')::int - (\"window\"->>'scanned')::int > 40") == 4,
               "all lanes to be in mid-window");

    // Three lanes are put aside in mid-window, and must be taken up again.
    await_that(backfillctl("set", "bump", "lanes=1").code == 0 &&
                   text_equal(db_value("SELECT string_agg(state, ' ' ORDER BY lane) FROM backfill.lanes"),
                              "open pending pending pending"),
               "three lanes to be put aside");
    assert_exit(backfillctl("set", "bump", "sleep=none", "batch-size=auto"), 0);
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");
}

Test(lanes, do_not_sleep_by_a_setting_that_changed_during_their_batch) {
    counters_create(100);
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT FROM counters WHERE id = 1 FOR UPDATE");
    struct child *run = start_bump_inline("--lanes=1", "--batch-size=10", "--sleep=1h", "--lock-timeout=1m");
    await_lock_wait();
    assert_exit(backfillctl("set", "bump", "sleep=none"), 0);
    session_close(application);
    assert_exit(child_wait(run), 0);
    assert_bumped("counters");
}

Test(lanes, batches_run_side_by_side_up_to_the_setting) {
    counters_create(1000);
    write_job("bump", "-- @table counters\nSELECT pg_advisory_xact_lock_shared(1);\n"
                      "UPDATE counters SET n = n + 1 WHERE :batch");
    db_exec("SELECT pg_advisory_lock(1)");
    start_worker("--concurrency", "2");
    start_worker("--concurrency", "2");
    assert_exit(enqueue("bump", "--lanes=3", "--lock-timeout=1m"), 0);
    await_db("SELECT count(*) FROM pg_locks WHERE locktype = 'advisory' AND NOT granted", "3");
    assert_status("bump", "lanes_open", "3");
    db_exec("SELECT pg_advisory_unlock(1)");
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");
}

Test(lanes, skewed_keys_are_shared_evenly) {
    counters_create(6000);
    db_exec("INSERT INTO counters SELECT 10 ^ generate_series(4, 18)");
    assert_exit(bump_inline("--lanes=3", "--batch-size=50"), 0);
    assert_bumped("counters");
    assert_db("SELECT count(*), max(rows_changed) < 6000 * 0.6 FROM backfill.lanes", "3|t");
}

Test(lanes, one_lane_without_stripes_keeps_key_order) {
    counters_create(3000);
    db_exec("ALTER TABLE counters ADD batch bigint");
    write_job("bump",
              "-- @table counters\nUPDATE counters SET n = n + 1, batch = txid_current() WHERE :batch");
    start_worker("--concurrency", "4");
    assert_exit(enqueue("bump", "--lanes=1", "--stripes=off", "--batch-size=40", "--wait"), 0);
    assert_bumped("counters");
    assert_db("SELECT count(DISTINCT batch), bool_and(batch >= before)"
              " FROM (SELECT batch, lag(batch) OVER (ORDER BY id) AS before FROM counters) pairs",
              "75|t");
}
