// /metrics and the example alerts.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/web.h"

#include <stdlib.h>

#define ALERTS SOURCE_FOLDER "/packaging/alerts.yml"

SUITE_WITH_SERVERS(metrics);

static const char *scrape(int port) {
    return web(port, "/metrics").body;
}

static const char *checked_scrape(int port) {
    const char *text = scrape(port);
    assert_exit(
        child_wait(child_spawn(WORDS("promtool", "check", "metrics"), (struct child_options){.input = text})),
        0);
    return text;
}

// The start of a line for the job "bump", up to the end of the labels that every such line has.
static const char *series(const char *name) {
    return formatted("\nbackfill_%s{database=\"default\",job_name=\"bump\",run=\"%s\"", name,
                     db_value("SELECT id FROM backfill.runs"));
}

static double value_of(const char *text, const char *name) {
    assert_contains(text, series(name));
    return strtod(strchr(strstr(text, series(name)), '}') + 1, NULL);
}

Test(metrics, follow_a_run_from_the_queue_to_its_failure_and_its_end) {
    int port = dashboard_start(NULL).port;
    assert_contains(checked_scrape(port), "\nbackfill_workers 0\n");
    counters_create(100);
    db_exec("ALTER TABLE counters ADD CONSTRAINT spare CHECK (n = 0 OR id <> 55); ANALYZE counters");
    assert_exit(enqueue("bump", "--batch-size=10", "--lanes=1", "--stripes=off"), 0);
    assert_contains(scrape(port), "\nbackfill_queue_messages{queue=\"default\"} 1\n");

    start_worker("--concurrency", "3");
    await_state("bump", "failed");
    const char *text = checked_scrape(port);
    assert_contains(text, formatted("%s,state=\"failed\"} 1\n", series("run_state")));
    assert_contains(text, formatted("%s,state=\"running\"} 0\n", series("run_state")));
    assert_contains(text, "\nbackfill_workers 1\n");
    assert_contains(text, "\nbackfill_worker_slots 3\n");
    double changed = (double)db_number("SELECT sum(n) FROM counters");
    cr_assert_eq(value_of(text, "rows_changed_total"), changed);
    cr_assert_float_eq(value_of(text, "run_progress_ratio"), changed / 100, 0.001);

    db_exec("ALTER TABLE counters DROP CONSTRAINT spare");
    assert_exit(backfillctl("retry", "bump"), 0);
    await_state("bump", "succeeded");
    text = scrape(port);
    assert_contains(text, formatted("%s,state=\"failed\"} 0\n", series("run_state")));
    cr_assert_eq(value_of(text, "rows_scanned_total"), 100);
    cr_assert_eq(value_of(text, "batches_total"), status_number("bump", "batches"));
    cr_assert_gt(value_of(text, "batch_seconds_total"), 0);

    db_exec("UPDATE backfill.runs SET job = E'a\"} 1\\n\\\\b'");
    assert_contains(checked_scrape(port), "job_name=\"a\\\"} 1\\n\\\\b\"");
}

Test(metrics, a_run_is_stalled_only_while_it_is_free_to_move) {
    counters_create(10);
    assert_exit(enqueue("bump", "--throttle", "SELECT true"), 0);
    db_exec("UPDATE backfill.runs SET tuned_at = now() - interval '1 hour'");
    int port = dashboard_start(NULL).port;
    cr_assert_geq(value_of(scrape(port), "run_stalled_seconds"), 3600);
    redis_cli("SET", "backfill:paused", "1");
    cr_assert_eq(value_of(scrape(port), "run_stalled_seconds"), 0);
    assert_contains(scrape(port), "\nbackfill_paused 1\n");

    redis_cli("DEL", "backfill:paused");
    start_worker();
    await_state("bump", "throttled");
    db_exec("UPDATE backfill.lanes SET not_before = now() - interval '1 hour'");
    await_that(value_of(scrape(port), "run_stalled_seconds") == 0, "the throttle to excuse the stall");
    await_that(value_of(scrape(port), "throttled_seconds_total") > 0, "throttled time to be counted");
}

Test(metrics, say_which_server_is_away) {
    int port = dashboard_start(NULL).port;
    assert_contains(scrape(port), "\nbackfill_database_up{database=\"default\"} 1\n");
    redis_server_stop(fixture.redis);
    postgres_stop(fixture.postgres, STOP_FAST);
    const char *text = checked_scrape(port);
    assert_contains(text, "\nbackfill_database_up{database=\"default\"} 0\n");
    assert_contains(text, "\nbackfill_redis_up 0\n");
    assert_lacks(text, "backfill_workers");
    redis_server_resume(fixture.redis);
    await_contains(scrape(port), "\nbackfill_redis_up 1\n");
}

Test(metrics, the_alerts_fire_when_they_should_and_name_real_metrics) {
    assert_exit(child_run("promtool", "check", "rules", ALERTS), 0);
    assert_exit(child_run("promtool", "test", "rules", SOURCE_FOLDER "/tests/e2e/dashboard/alerts_test.yml"),
                0);
    const char *text = scrape(dashboard_start(NULL).port);
    for (const char *name = read_file(ALERTS); (name = strstr(name, "backfill_")); name++)
        assert_contains(text,
                        formatted("# TYPE %.*s ", (int)strspn(name, "abcdefghijklmnopqrstuvwxyz_"), name));
}
