// The dashboard does what the operator meant, and no more. In a real browser.
#include "support/browser.h"
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/proxy.h"
#include "support/web.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(dashboard_intent);

static void write_add_job(void) {
    write_job(
        "add",
        "-- @arg most integer = 20\n-- @max-rate 5000\nUPDATE counters SET n = n + 1 WHERE id <= :most;\n");
}

static void rehearse_with_most(const char *most) {
    browser_type("[data-argument=most]", most);
    browser_click("#start [value=rehearse]");
    await_page("#rehearsal", formatted("most = %s", most));
}

static void a_rehearsal_goes_with_its_arguments(void) {
    rehearse_with_most("3");
    browser_type("[data-argument=most]", "4");
    assert_text(browser_text("#rehearsal"), "");
    rehearse_with_most("3");
    browser_click("header [href='#/']");
    await_page("#totals", "Running");
    browser_value("history.back()");
    await_page("#source", "UPDATE counters");
    assert_text(browser_value("document.querySelector('[data-argument=most]').value"), "");
    assert_text(browser_text("#rehearsal"), "");
}

static void the_question_names_what_would_start(void) {
    browser_click("[data-setting=on-error] [value=skip]");
    browser_click("#start [value=start]");
    const char *question = browser_text("dialog");
    assert_contains(question, "most = 20");
    assert_contains(question, "Database\ndefault");
    assert_contains(question, "max-rate = 5000, on-error = skip");
    assert_contains(question, "WHERE id <= :most");
    browser_click("dialog [value=no]");
}

static void accepting_takes_the_defaults_and_can_be_taken_back(void) {
    browser_click("#start [value=accept]");
    browser_type("#reason", "not needed");
    browser_click("dialog [value=yes]");
    await_page(".card", "not needed");
    assert_db("SELECT string_agg(args->>'most' || ' ' || state, ', ' ORDER BY number) FROM backfill.runs",
              "5 cancelled, 20 accepted");
    browser_value("location.hash = '#/jobs/add'");
    browser_click("#start [value=start]");
    browser_click("dialog [value=yes]");
    await_page("#notice .warning", "nothing was started");
    start_worker();
    browser_click(".card [data-post$=retry]");
    assert_contains(browser_text("dialog"), "add (most = 20)");
    browser_click("dialog [value=yes]");
    await_page(".card .badge", "succeeded");
    assert_each_row_once("counters");
}

Test(dashboard_intent, rehearses_starts_and_accepts_the_work_that_the_form_shows) {
    counters_create(20);
    write_add_job();
    assert_exit(enqueue("add", "most=5"), 0);
    assert_exit(backfillctl("cancel", "add"), 0);
    browser_open(dashboard_start(NULL).port, "/#/jobs/add");
    a_rehearsal_goes_with_its_arguments();
    the_question_names_what_would_start();
    accepting_takes_the_defaults_and_can_be_taken_back();
    assert_text(browser_errors(), "");
}

// Those words of the page's tables that take more than one line.
static const char *broken_words(void) {
    return browser_value(
        "[...document.querySelectorAll('td, td *')].flatMap((cell) => [...cell.childNodes])"
        ".filter((node) => node.data).flatMap((node) => [...node.data.matchAll(/\\w+/g)].filter((word) => {"
        " const range = new Range(); range.setStart(node, word.index);"
        " range.setEnd(node, word.index + word[0].length); return range.getClientRects().length > 1; }))");
}

static void an_emptied_setting_goes_back_to_the_job_files(void) {
    browser_type("[name=max-rate]", " ");
    browser_click("#settings summary");
    browser_click("[name=isolation] [value=serializable]");
    browser_click("#settings [type=submit]");
    await_db("SELECT settings->>'max-rate', settings->>'isolation' FROM backfill.runs WHERE job = 'add'",
             "5000|serializable");
}

Test(dashboard_intent, an_old_failure_stays_in_view_and_is_mended_on_a_phone) {
    counters_create(20);
    db_exec("ALTER TABLE counters ADD CONSTRAINT counter_number_five_stays_at_zero CHECK (id <> 5 OR n = 0)");
    write_add_job();
    assert_exit(enqueue("add", "--inline", "--max-rate=9000"), 1);
    db_exec(
        "INSERT INTO backfill.runs (id, job, args, given, kind, source, plan, settings, state, finished_at)"
        " SELECT 'later' || i, 'later' || i, args, given, kind, source, plan, settings, 'succeeded', now()"
        " FROM backfill.runs, generate_series(1, 60) i");
    assert_contains(backfillctl("status").out, "failed");
    browser_open(dashboard_start(NULL).port, "/");
    browser_resize_to_phone();
    await_page("#totals", "Need attention\n1");
    browser_click("#attention .name a");
    await_page("#errors", "stays_at_zero");
    assert_text(broken_words(), "");
    assert_text(browser_value("document.documentElement.scrollWidth"), "360");

    an_emptied_setting_goes_back_to_the_job_files();
    start_worker();
    browser_click(".card [data-body*=skip]");
    await_page(".card .badge", "partial");
    assert_db("SELECT id FROM counters WHERE n <> 1", "5");
    assert_text(browser_errors(), "");
}

Test(dashboard_intent, pause_all_acts_while_postgres_hangs_and_resume_all_keeps_stop_after) {
    counters_create(5000);
    start_worker();
    assert_exit(enqueue("bump", "--stop-after=100"), 0);
    await_state("bump", "paused");
    struct proxy *proxy = proxy_start(fixture.postgres->port);
    // It would wait for longer than this test does.
    setenv("PGCONNECT_TIMEOUT", "600", 1);
    setenv("DATABASE_URL", postgres_url(proxy_port(proxy), "postgres", "postgres"), 1);
    int port = dashboard_start(NULL).port;
    setenv("DATABASE_URL", fixture.postgres->url, 1);
    proxy_set_silent(proxy, true);
    browser_open(port, "/");
    browser_click("#toolbar [data-post=pause]");
    await_page("#banners", "Everything is paused");
    assert_text(redis_cli("EXISTS", "backfill:paused"), "1");

    proxy_cut(proxy);
    await_page("#notice .warning", "holds in Redis");
    await_that(*browser_text("#banners .bad"), "the page to say that PostgreSQL does not answer");
    proxy_set_silent(proxy, false);
    proxy_cut(proxy);
    await_page(".card", "bump");
    await_text(browser_text("#notice"), "");

    browser_click("#toolbar [data-post=resume]");
    await_page("#notice .warning", "stays paused");
    assert_status("bump", "state", "paused");
    cr_assert_lt(db_number("SELECT sum(n) FROM counters"), 200);
}
