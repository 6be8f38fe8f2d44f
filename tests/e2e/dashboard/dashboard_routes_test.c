// The dashboard's JSON routes, as a script would use them.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/port.h"
#include "support/programs.h"
#include "support/web.h"

#include <stdio.h>
#include <stdlib.h>

SUITE_WITH_SERVERS(dashboard_routes);

static const json_t *get(int port, const char *path, const char *field) {
    struct web_reply reply = web(port, path);
    assert_reply(reply, 200, field);
    return json_object_get(json_parse(&test_scope, reply.body), field);
}

Test(dashboard_routes, bad_requests_are_named_and_change_nothing) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    int port = dashboard_start(NULL).port;
    const char *set = dashboard_run_path("bump", "set");
    assert_reply(web(port, set, "{\"throttle\": \"SELECT true\"}"), 400, "throttle is SQL");
    assert_reply(web(port, set, "{\"lanes\": \"3\", \"THROTTLE\": \"SELECT true\"}"), 400, "throttle is SQL");
    assert_reply(web(port, set, "{\"lanes\": \"3\", \"sleep\": \"soon\"}"), 400, "soon");
    assert_reply(web(port, set, "{\"lane\": \"3\"}"), 400, "did you mean");
    assert_reply(web(port, set, "{\"at\": \"'; DROP TABLE counters; --\"}"), 400, "DROP TABLE");
    assert_reply(web(port, set, "{}"), 400, "name a setting");
    assert_reply(web(port, set, "[]"), 400, "JSON object");
    assert_reply(web(port, set, "{\"lanes"), 400, "not JSON");
    assert_reply(web(port, set, formatted("{%20000s}", "")), 413, "16 KiB");
    assert_db("SELECT settings FROM backfill.runs", "{}");

    assert_reply(web(port, "/api/pause", "{\"jbo\": \"bump\"}"), 400, "the body must be");
    assert_reply(web(port, dashboard_run_path("bump", "retry"), "{}"), 409, "queued");
    assert_reply(web(port, "/api/runs/default/%27%FF/cancel", "{}"), 404, "there is no run");
    assert_reply(web(port, "/api/runs/nowhere/a"), 404, "nowhere");
    assert_reply(web(port, formatted("%s?errors_after=x", dashboard_run_path("bump", NULL))), 400,
                 "errors_after");
    assert_reply(web(port, "/../CMakeLists.txt"), 404, "there is nothing at");
    assert_status("bump", "state", "queued");
    assert_no_row_changed("counters");

    assert_reply(web(port, dashboard_run_path("bump", "cancel"), ""), 200, "Cancelled");
    assert_reply(web(port, dashboard_run_path("bump", "pause"), "{}"), 409, "it is cancelled");
}

Test(dashboard_routes, samples_become_even_steps_with_the_idle_ones_at_zero) {
    counters_create(10);
    assert_exit(enqueue("bump", "--inline"), 0);
    db_exec(
        "UPDATE backfill.runs SET started_at = to_timestamp(1001), finished_at = to_timestamp(1006.5);"
        "DELETE FROM backfill.samples;"
        "INSERT INTO backfill.samples SELECT id, lane, slot, to_timestamp(slot), scanned, batches, ms"
        " FROM backfill.runs, (VALUES (0, 1000, 50, 1, 10), (0, 1004, 100, 1, 10), (1, 1004, 300, 3, 110),"
        " (0, 1006, 1, 1, 1)) given (lane, slot, scanned, batches, ms)");
    const json_t *runs = get(dashboard_start(NULL).port, dashboard_run_path("bump", NULL), "runs");
    assert_text(json_print(&test_scope, json_object_get(json_array_get(runs, 0), "samples")),
                "[{\"at\":1000,\"rate\":50.0,\"batch_ms\":10.0},{\"at\":1002,\"rate\":0.0,\"batch_ms\":null},"
                "{\"at\":1004,\"rate\":200.0,\"batch_ms\":30.0}]");
}

Test(dashboard_routes, a_shard_that_is_away_hides_no_other) {
    counters_create(10);
    struct postgres *shard = postgres_start();
    value_at(shard->url, counters_sql(10));
    setenv("BACKFILL_DATABASE_EAST", postgres_url(shard->port, "postgres:hunter2", "postgres"), 1);
    assert_exit(enqueue("bump", "--all-databases"), 0);
    int port = dashboard_start(NULL).port;
    cr_assert_eq(json_array_size(get(port, "/api/overview", "runs")), 2);

    const char *run = value_at(shard->url, "SELECT id FROM backfill.runs");
    assert_reply(web(port, formatted("/api/runs/default/%s/cancel", run), "{}"), 404, "there is no run");
    assert_reply(web(port, formatted("/api/runs/east/%s/cancel", run), "{}"), 200, "on east");
    assert_text(value_at(shard->url, "SELECT state FROM backfill.runs"), "cancelled");
    assert_db("SELECT state FROM backfill.runs", "queued");

    postgres_stop(shard, STOP_FAST);
    cr_assert_eq(json_array_size(get(port, "/api/overview", "runs")), 1);
    struct web_reply overview = web(port, "/api/overview");
    assert_reply(overview, 200, "{\"name\":\"east\",\"error\":\"cannot reach PostgreSQL");
    assert_lacks(overview.body, "hunter2");
    assert_reply(web(port, formatted("/api/runs/east/%s", run)), 503, "cannot reach PostgreSQL");
    assert_reply(web(port, "/healthz"), 200, "ok");
    assert_reply(web(port, "/api/pause", "{}"), 200, "the change holds in Redis");
    assert_db("SELECT flag FROM backfill.pauses", "paused");
}

Test(dashboard_routes, a_pause_does_not_wait_behind_a_slow_read) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    int port = dashboard_start(NULL).port;
    session_exec(session_open(fixture.postgres->url), "BEGIN; LOCK backfill.samples");
    int reader = port_connect(port);
    cr_assert(dprintf(reader,
                      "GET /api/overview HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer %s\r\n\r\n",
                      dashboard_token(port)) > 0);
    await_lock_wait();
    assert_reply(web(port, "/api/pause", "{}"), 200, "Paused everything");
    assert_db("SELECT count(*) FROM pg_locks WHERE NOT granted", "1");
}
