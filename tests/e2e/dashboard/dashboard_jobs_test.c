// The dashboard rehearses, starts and accepts the jobs of its folder, and takes no SQL.
#include "support/browser.h"
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/web.h"

#include <stdlib.h>

#define MARKUP "<img src=x onerror=alert(1)>"

SUITE_WITH_SERVERS(dashboard_jobs);

static void write_add_job(void) {
    write_job("add", "-- Adds to each counter. " MARKUP "\n-- @arg id integer\n-- @arg only sql = true\n"
                     "UPDATE counters SET n = n + :id WHERE (:only);\n");
}

// JSON is written here with ' for ".
static struct web_reply post(int port, const char *path, const char *body) {
    char *json = scope_copy(&test_scope, body);
    for (char *at = strchr(json, '\''); at; at = strchr(at, '\''))
        *at = '"';
    return web(port, path, json);
}

Test(dashboard_jobs, a_script_rehearses_starts_and_accepts) {
    counters_create(20);
    write_add_job();
    int port = dashboard_start(NULL).port;
    struct web_reply listed = web(port, "/api/jobs");
    assert_reply(
        listed, 200,
        "{\"name\":\"id\",\"type\":\"integer\",\"required\":true,\"default\":null,\"is_sql\":false}");
    assert_lacks(listed.body, "fill_column");

    assert_reply(post(port, "/api/runs", "{'job': 'add', 'args': {'id': 1}, 'dry_run': true}"), 200,
                 "\"after\":{\"n\":\"1\"}");
    assert_no_row_changed("counters");
    assert_db("SELECT to_regclass('backfill.runs')", "");

    const char *order = "{'job': 'add', 'args': {'id': '1'}, 'settings': {'batch-size': 7}}";
    assert_reply(post(port, "/api/runs", order), 200, "\"created\":true");
    assert_reply(post(port, "/api/runs", order), 200, "\"created\":false");
    start_worker();
    await_state("add", "succeeded");
    assert_reply(post(port, "/api/runs", order), 200, "Already enqueued");
    assert_each_row_once("counters");
    assert_db("SELECT started_by, settings->>'batch-size' FROM backfill.runs", "dashboard at 127.0.0.1|7");
    assert_reply(post(port, "/api/runs", "{'job': 'add', 'args': {'id': '1'}, 'accept': 'x'}"), 409,
                 "nothing to accept");

    db_exec("ALTER TABLE counters ADD CHECK (n < 2)");
    assert_reply(post(port, "/api/runs",
                      "{'job': 'add', 'args': {'id': 1}, 'again': true, 'settings': {'attempts': 1}}"),
                 200, "Started");
    await_state("add", "failed");
    assert_reply(post(port, "/api/runs", order), 409, "nothing was started");
    assert_reply(post(port, dashboard_run_path("add", "accept"), "{'reason': ' '}"), 400, "reason");
    assert_exit(backfillctl("check", "add"), 1);
    assert_reply(post(port, "/api/runs", "{'job': 'add', 'accept': 'once is enough'}"), 200, "Accepted");
    assert_exit(backfillctl("check", "add"), 0);
    assert_reply(post(port, "/api/runs", "{'job': 'bump', 'accept': 'done by hand'}"), 200, "Accepted");
    assert_status("bump", "accepted_reason", "done by hand");
    assert_each_row_once("counters");
}

Test(dashboard_jobs, takes_no_sql_and_has_the_guards_of_the_other_routes) {
    counters_create(3);
    write_add_job();
    write_job("where",
              "-- @arg only sql\n-- @table counters\nUPDATE counters SET n = 1 WHERE (:only) AND :batch;\n");
    write_job("derived",
              "-- @arg given text = 'true'\n-- @table counters\n-- @derive\nSELECT :given AS only;\n"
              "-- @update\nUPDATE counters SET n = 1 WHERE (:only) AND :batch;\n");
    write_job(
        "load",
        "-- @input list (id bigint)\nUPDATE counters SET n = 1 FROM list WHERE list.id = counters.id;\n");
    const char *list = write_file(formatted("%s/list.csv", test_folder()), "id\n1\n");
    const char *outside = write_file(formatted("%s/outside.sql", test_folder()),
                                     read_file(formatted("%s/bump.sql", fixture.jobs_folder)));
    const char *const cases[][2] = {
        {"{'job': 'add', 'args': {'id': '1', 'only': 'true'}}", "only is SQL"},
        {"{'job': 'add', 'args': {'id': '1', 'only': 'true'}, 'dry_run': true}", "only is SQL"},
        {"{'job': 'add', 'args': {'id': '1', 'only': 'true'}, 'accept': 'x'}", "only is SQL"},
        {"{'job': 'add', 'args': {'id': '1', 'ONLY': 'true'}}", "no argument"},
        {"{'job': 'add', 'args': {'id': '1); DROP TABLE counters; --'}}", "invalid input syntax"},
        {"{'job': 'add', 'args': {'id': 0.1}}", "must be a text"},
        {"{'job': 'add', 'args': ['id']}", "must be objects"},
        {"{'job': 'add'}", "needs the argument id"},
        {formatted("{'job': 'load', 'args': {'list': '%s'}}", list), "needs the file list"},
        {formatted("{'job': 'load', 'args': {'list': '%s'}, 'accept': 'x'}", list), "reads no file"},
        {"{'job': 'where'}", "start it with enqueue"},
        {"{'job': 'derived', 'args': {'given': 'true'}}", "given is SQL"},
        {"{'job': 'bump', 'settings': {'Throttle': 'SELECT false'}}", "throttle is SQL"},
        {"{'job': 'fill_column', 'args': {'table': 'counters', 'column': 'n', 'value': '1'}}", "no such job"},
        {"{'job': '../outside'}", "no such job"},
        {formatted("{'job': '%s'}", outside), "no such job"},
        {"{'job': 'UPDATE counters SET n = 1'}", "no such job"},
        {"{'job': 'bump', 'sql': 'UPDATE counters SET n = 1'}", "left unpacked: sql"},
        {"{'job': 'bump', 'dryrun': true}", "left unpacked: dryrun"},
        {"{'job': 'bump', 'dry_run': 'true'}", "Expected true or false"},
        {"{'job': 'bump', 'dry_run': true, 'dry_run': false}", "duplicate"},
        {"{'job': 'bump', 'dry_run': true, 'accept': 'x'}", "does not go with"},
        {"{'job': 'bump', 'database': 'postgres://127.0.0.1/other'}", "takes a name"},
    };
    int port = dashboard_start(NULL).port;
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_reply(post(port, "/api/runs", cases[i][0]), 400, cases[i][1]);

    const char *order = "{\"job\": \"bump\"}";
    assert_reply(web(port, "/api/runs"), 405, "takes POST");
    assert_reply(web(port, "/api/runs", order, .type = "text/plain"), 415, "application/json");
    assert_reply(web(port, "/api/runs", order, .headers = "Origin: http://other.test\r\n"), 403,
                 "another site");
    assert_reply(web(port, "/api/runs", order, .anonymous = true), 401, "Bearer");
    assert_reply(web(dashboard_start("--read-only").port, "/api/runs", order), 403, "read-only");
    redis_server_stop(fixture.redis);
    assert_reply(web(port, "/api/runs", order), 503, "nothing was started");
    setenv("BACKFILL_DASHBOARD_TOKEN", "the-token-of-this-test", 1);
    port = dashboard_start(NULL).port;
    assert_reply(web(port, "/api/runs", order), 401, "Bearer");
    assert_reply(web(port, "/api/jobs"), 401, "Bearer");
    assert_no_row_changed("counters");
    assert_db("SELECT to_regclass('backfill.runs')", "");
}

Test(dashboard_jobs, an_operator_rehearses_starts_and_accepts_in_the_browser) {
    counters_create(20);
    db_exec("ALTER TABLE counters ADD CHECK (id <> 5 OR n = 0)");
    write_add_job();
    write_job("broken", "-- @tabel counters\nSELECT 1;");
    start_worker();
    browser_open(dashboard_start(NULL).port, "/");
    browser_click("header [href='#/jobs']");
    await_page("#jobs", "Adds to each counter. " MARKUP);
    assert_contains(browser_text("#jobs"), "id [only]");
    assert_contains(browser_text("#jobs"), "bad file");

    browser_click("[href='#/jobs/add']");
    browser_type("[data-argument=id]", "1");
    assert_text(browser_value("document.querySelector('[data-argument=only], [data-setting=throttle]')"),
                "null");
    browser_click("#start summary");
    browser_click("#start [value=rehearse]");
    await_page("#rehearsal", "The run would fail at these rows");
    assert_contains(browser_text("#rehearsal"), "id = 5");
    assert_no_row_changed("counters");

    browser_click("[data-setting=on-error] [value=skip]");
    browser_click("#start [value=start]");
    browser_click("dialog [value=no]");
    assert_db("SELECT to_regclass('backfill.runs')", "");
    browser_click("#start [value=start]");
    browser_click("dialog [value=yes]");
    await_page(".card .badge", "partial");
    assert_contains(browser_text("#facts"), "dashboard at 127.0.0.1");
    assert_db("SELECT id FROM counters WHERE n <> 1", "5");

    db_exec("UPDATE backfill.runs SET plan = plan || '{\"warnings\": [\"mind " MARKUP "\"]}'");
    browser_click(".card [data-post$=accept]");
    browser_type("#reason", "junk " MARKUP);
    browser_click("dialog [value=yes]");
    await_page(".card .badge", "accepted");
    assert_contains(browser_text(".card"), "junk " MARKUP);
    assert_contains(browser_text(".card"), "mind " MARKUP);

    browser_click("header [href='#/jobs']");
    browser_click("[href='#/jobs/bump']");
    browser_click("#start [value=accept]");
    browser_type("#reason", "not needed");
    browser_click("dialog [value=yes]");
    await_page(".card", "not needed");
    assert_exit(backfillctl("check", "bump"), 0);
    assert_text(browser_value("document.querySelector('main img')"), "null");
    assert_text(browser_errors(), "");
}
