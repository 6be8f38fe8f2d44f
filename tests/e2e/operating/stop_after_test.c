#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(stop_after);

static void assert_pauses_near(int64_t rows) {
    await_state("bump", "paused");
    int64_t changed = db_number("SELECT sum(n) FROM counters");
    cr_assert(changed >= rows && changed <= rows * 3 / 2, "%d rows have changed", (int)changed);
}

Test(stop_after, pauses_once_each_time_that_it_is_set) {
    counters_create(20000);
    struct child *worker = start_worker();
    assert_exit(enqueue("bump", "--stop-after=30"), 0);
    assert_pauses_near(30);
    await_log(worker, "for stop-after");
    await_text(redis_cli("EXISTS", formatted("backfill:paused-run:%s", status_field("bump", "id"))), "1");

    assert_exit(backfillctl("set", "bump", "stop-after=5k"), 0);
    assert_exit(backfillctl("resume", status_field("bump", "id")), 0);
    await_rows_changed("counters", 5000);
    assert_pauses_near(5000);
    assert_exit(backfillctl("resume", "bump"), 0);
    await_state("bump", "succeeded");
    assert_bumped("counters");
}

Test(stop_after, counts_the_rows_that_have_changed) {
    counters_create(5000);
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch AND id % 10 = 0");
    struct child *run = start_bump_inline("--stop-after=100", "--stripes=off");
    await_log(run, "for stop-after");
    assert_pauses_near(100);
    assert_exit(backfillctl("resume", "bump"), 0);
    assert_exit(child_wait(run), 0);
    assert_db("SELECT sum(n) FROM counters", "500");
}

Test(stop_after, outlasts_the_end_of_a_wider_pause) {
    counters_create(5000);
    start_worker();
    assert_exit(enqueue("bump", "--stop-after=100"), 0);
    assert_pauses_near(100);
    const char *hint = formatted("`backfillctl resume %s` lifts it", status_field("bump", "id"));
    assert_exit(backfillctl("pause"), 0);
    assert_contains(backfillctl("resume").out, hint);
    assert_exit(backfillctl("pause", "bump"), 0);
    assert_contains(backfillctl("resume", "bump").out, hint);
    assert_pauses_near(100);
}
