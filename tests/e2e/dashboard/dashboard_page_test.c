// The page in a real browser. Chromium is slow to start, so each test tells a longer story.
#include "support/browser.h"
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/web.h"

#include <stdlib.h>

#define MARKUP "<img src=x onerror=alert(1)>"
#define BUTTON(verb) ".card button[data-post$=" verb "]"

SUITE_WITH_SERVERS(dashboard_page);

static void pause_and_resume(void) {
    browser_click(BUTTON("pause"));
    await_page(".card .badge", "paused");
    assert_status("bump", "state", "paused");
    browser_click(BUTTON("resume"));
    await_page(".card .badge", "queued");

    assert_exit(backfillctl("pause", "bump"), 0);
    await_page(".card", "Resume job");
    browser_click(BUTTON("resume"));
    await_state("bump", "queued");

    browser_click("#toolbar [data-post=pause]");
    await_page("#banners", "Everything is paused");
    assert_status("bump", "state", "paused");
    browser_click("#toolbar [data-post=resume]");
    await_state("bump", "queued");
}

static void cancel_and_retry(void) {
    browser_click(BUTTON("cancel"));
    browser_click("dialog [value=no]");
    assert_status("bump", "active", "true");
    browser_click(BUTTON("cancel"));
    browser_click("dialog [value=yes]");
    await_page(".card .badge", "cancelled");
    assert_text(counter_values("counters"), "0,1");
    browser_click(BUTTON("retry"));
    await_page(".card", "Pause");
}

static void retune_while_the_page_updates(void) {
    assert_text(browser_value("document.querySelector('[name=throttle]')"), "null");
    browser_click("#settings summary");
    browser_type("[name=sleep]", "soon");
    assert_exit(backfillctl("set", "bump", "attempts=7", "sleep=150ms"), 0);
    await_text(browser_value("document.querySelector('[name=attempts]').value"), "7");
    assert_text(browser_value("document.activeElement.value"), "soon");
    browser_click("#settings [type=submit]");
    await_page("#notice .bad", "soon");
    assert_contains(browser_errors(), "400");

    browser_type("[name=sleep]", " ");
    browser_type("[name=batch-size]", "500");
    browser_click("#settings [type=submit]");
    await_db("SELECT settings->>'sleep', settings->>'batch-size', settings->>'attempts' FROM backfill.runs",
             "none|500|7");
}

Test(dashboard_page, an_operator_steers_a_run_to_its_end) {
    counters_create(3000);
    browser_open(dashboard_start(NULL).port, "/");
    await_page("#active", "Nothing is running");
    assert_exit(enqueue("bump", "--batch-size=1", "--sleep=100ms"), 0);
    await_page(".card", "no worker is listening");
    pause_and_resume();

    start_worker("--concurrency", "3");
    await_page("#workers", "of 3");
    await_page("#totals", "Running\n1");
    browser_click(".card .name a");
    await_page("#source", "UPDATE counters");
    await_page("#lanes", "open");
    await_page("#steps", "public.counters\trunning");
    await_page("#batch-time .values", "ms");
    await_contains(browser_value("document.querySelector('#rate .line')?.getAttribute('d')"), "L100,");
    cancel_and_retry();
    assert_text(browser_errors(), "");

    retune_while_the_page_updates();
    await_page(".card .badge", "succeeded");
    assert_each_row_once("counters");
    browser_click(".back");
    await_page("#history", "3,000");
    assert_text(browser_errors(), "");
}

Test(dashboard_page, shows_tenants_and_errors_with_users_text_as_text) {
    db_exec("CREATE TABLE notes (id text PRIMARY KEY, owner text NOT NULL, n int);"
            "INSERT INTO notes SELECT '" MARKUP "' || i, '" MARKUP "' || i FROM generate_series(10, 39) i");
    write_job("parse", "-- </pre>" MARKUP "\n-- @table notes\n-- @arg note text\n-- @on-error skip\n"
                       "-- @tenants\nSELECT owner FROM notes ORDER BY 1;\n-- @update\n"
                       "UPDATE notes SET n = (id || :note)::int WHERE owner = :owner AND :batch;\n");
    assert_exit(enqueue("parse", "note=" MARKUP, "--inline"), 1);
    db_exec("UPDATE backfill.runs SET job = '" MARKUP "', error = 'error " MARKUP "'");
    browser_open(dashboard_start(NULL).port, "/");
    await_page("#attention .name a", MARKUP);
    assert_contains(browser_text("#attention"), "note=" MARKUP);
    assert_contains(browser_text("#attention"), "error " MARKUP);

    browser_click(".card .name a");
    await_page("#source", "</pre>" MARKUP);
    assert_contains(browser_text("#errors"), "invalid input syntax for type integer: \"" MARKUP);
    cr_assert_eq(occurrences(browser_text("#errors .badge"), "skipped"), 25);
    assert_contains(browser_text("#tenants"), MARKUP "34");
    browser_click("#tenants [rel=next]");
    await_page("#tenants", MARKUP "35");
    assert_lacks(browser_text("#tenants"), MARKUP "34");
    browser_click("#errors [rel=next]");
    await_that(occurrences(browser_text("#errors .badge"), "skipped") == 5, "the last five errors");
    assert_text(browser_value("document.querySelector('main img')"), "null");
    assert_text(browser_errors(), "");
}

Test(dashboard_page, asks_for_the_token_and_says_which_server_is_down) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    setenv("BACKFILL_DASHBOARD_TOKEN", "the-token-of-this-test", 1);
    struct dashboard dashboard = dashboard_start("--read-only");
    browser_open(dashboard.port, formatted("/#/runs/default/%s", status_field("bump", "id")));
    browser_type("#login input", "a-guess");
    browser_click("#login button");
    await_page("#login", "That is not the token");
    browser_type("#login input", "the-token-of-this-test");
    browser_click("#login button");
    await_page("#settings", "batch-size");
    assert_contains(browser_text("#toolbar"), "read-only");
    assert_text(browser_value("document.querySelector('header button, main button, main input')"), "null");

    browser_click(".back");
    redis_server_stop(fixture.redis);
    await_page("#banners", "Redis is down");
    await_page("#active", "bump");
    postgres_stop(fixture.postgres, STOP_FAST);
    await_page("#banners", "PostgreSQL is down");
    assert_lacks(browser_text("#active"), "Nothing is running");
    postgres_resume(fixture.postgres);
    redis_server_resume(fixture.redis);
    await_text(browser_text("#banners"), "");

    child_end(dashboard.child, SIGTERM);
    await_page("#banners", "backfillctl serve does not answer");
    assert_contains(browser_text("#toolbar"), "Not live");
    assert_contains(browser_text("#active"), "bump");
}
