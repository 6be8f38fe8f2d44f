#include "support/counters.h"
#include "support/examples.h"
#include "support/fixture.h"

SUITE_WITH_SERVERS(schedule);

// From and until so many hours from now, on the clocks of `zone`.
static const char *window(int from, int until, const char *zone) {
    return db_value(formatted("SELECT format('window=%%s-%%s %s', to_char(here + '%d hours', 'HH24:MI'), "
                              "to_char(here + '%d hours', 'HH24:MI')) FROM timezone('%s', now()) here",
                              zone, from, until, zone));
}

Test(schedule, after_waits_for_the_other_job_across_a_kill) {
    load_examples();
    assert_exit(enqueue("purge_archive", "--window=none"), 0);
    struct child *worker = start_worker("--lease", "500ms");
    await_reason("purge_archive", "archive_orders");
    assert_status("purge_archive", "state", "waiting");
    child_end(worker, SIGKILL);

    run_with_kill("orders WHERE id = 220", "archive_orders");
    start_worker();
    assert_succeeds("purge_archive");
    assert_db("SELECT count(*), min(placed_on) FROM orders", "270|2022-01-01");
    assert_db("SELECT count(*), min(placed_on) FROM archived_orders", "365|2021-01-01");
}

static void write_follower(const char *name, const char *after) {
    write_job(name, formatted("-- @after %s\n-- @table counters\nUPDATE counters SET n = n + 1 WHERE :batch",
                              after));
}

Test(schedule, after_reports_a_missing_job_or_a_cycle) {
    counters_create(1);
    write_follower("typo", "bmup");
    assert_refused(enqueue("typo"), 2, "bmup");
    write_follower("own", "own");
    assert_refused(enqueue("own"), 2, "makes a cycle");
    write_follower("first", "second");
    write_follower("second", "bump, third");
    write_follower("third", "first");
    struct outcome circle = enqueue("first");
    assert_refused(circle, 2, "makes a cycle");
    assert_contains(circle.err, "third");
}

Test(schedule, after_says_that_the_other_job_has_failed) {
    counters_create(1);
    assert_exit(run_inline("broken", "-- @table counters\nUPDATE counters SET n = 1 / n WHERE :batch"), 1);
    write_follower("next", "broken");
    start_worker();
    assert_exit(enqueue("next"), 0);
    await_reason("next", "failed");
    assert_no_row_changed("counters");
}

Test(schedule, at_holds_the_start_and_the_waterline_across_a_kill) {
    counters_create(10);
    assert_refused(enqueue("bump", "--at", "teatime"), 2, "teatime");
    struct child *worker = start_worker("--lease", "500ms");
    assert_exit(enqueue("bump", "--at", "2999-01-01 00:00+00"), 0);
    await_reason("bump", "2999");
    assert_status("bump", "state", "waiting");
    child_end(worker, SIGKILL);
    db_exec("INSERT INTO counters VALUES (11)");
    assert_no_row_changed("counters");

    const char *soon = db_value("SELECT now() + '1.5s'");
    assert_exit(backfillctl("set", "bump", formatted("at=%s", soon)), 0);
    start_worker();
    assert_succeeds("bump");
    assert_each_row_once("counters");
    assert_db(formatted("SELECT started_at >= '%s' FROM backfill.runs", soon), "t");
}

Test(schedule, window_holds_a_run_outside_the_hours_of_its_zone) {
    counters_create(10000);
    assert_refused(enqueue("bump", "--window", "22:00-06:00 Europe/Atlantis"), 2, "Europe/Atlantis");
    struct child *worker = start_worker("--lease", "500ms");
    assert_exit(enqueue("bump", formatted("--%s", window(1, -1, "Pacific/Auckland")), "--batch-size=10",
                        "--sleep=200ms"),
                0);
    await_reason("bump", "window");
    assert_no_row_changed("counters");

    const char *open = window(-1, 1, "Pacific/Auckland");
    assert_exit(backfillctl("set", "bump", open), 0);
    await_rows_changed("counters", 1);
    assert_exit(backfillctl("set", "bump", window(1, 2, "Asia/Kolkata")), 0);
    await_reason("bump", "window");
    child_end(worker, SIGKILL);
    assert_text(counter_values("counters"), "0,1");

    assert_exit(backfillctl("set", "bump", window(-1, -2, "America/Lima"), "sleep=none", "batch-size=auto"),
                0);
    start_worker();
    assert_succeeds("bump");
    assert_each_row_once("counters");
}

static void set_clock(const char *time) {
    db_exec(formatted("UPDATE public.clock SET ahead = timestamptz '%s' - now()", time));
}

// In 2040, Berlin's clocks go from UTC+1 to UTC+2 on 25 March, and back on 28 October.
Test(schedule, window_spans_midnight_and_follows_daylight_saving) {
    counters_create(1);
    db_exec("CREATE TABLE clock AS SELECT interval '0' AS ahead;"
            "CREATE FUNCTION public.clock_timestamp() RETURNS timestamptz LANGUAGE sql"
            " AS 'SELECT pg_catalog.clock_timestamp() + ahead FROM public.clock';"
            "ALTER DATABASE postgres SET search_path = public, pg_catalog");
    const struct {
        const char *closed, *open;
    } times[] = {{"2040-03-24 20:55Z", "2040-03-24 23:00Z"},
                 {"2040-03-25 04:00Z", "2040-03-25 20:00Z"},
                 {"2040-10-27 19:55Z", "2040-10-28 04:55Z"}};
    start_worker();
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        set_clock(times[i].closed);
        assert_exit(enqueue("bump", "--again", "--window", "22:00-06:00 Europe/Berlin"), 0);
        await_reason("bump", "goes on at 22:00 Europe/Berlin");
        set_clock(times[i].open);
        assert_succeeds("bump");
    }
    assert_text(counter_values("counters"), "3");
}
