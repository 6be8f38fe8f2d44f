// Ending a migration file's run by prune, accept and the dashboard.
#include "support/browser.h"
#include "support/fixture.h"
#include "support/migration_case.h"
#include "support/web.h"

SUITE_WITH_SERVERS(file_closing);

#define NOTES                                                                                                \
    "CREATE TABLE notes (id int PRIMARY KEY, body text); INSERT INTO notes SELECT g, 'note ' || g FROM generate_series(1, 10) g;"
#define BUTTON(verb) ".card button[data-post$=" verb "]"

// Gives what `enqueue` has advised.
static const char *fail_with_triggers(void) {
    migration_set_up(NOTES);
    write_job("file", "ALTER TABLE notes ALTER body TYPE int USING body::int");
    struct outcome failed = enqueue("file", "--inline");
    assert_exit(failed, 1);
    assert_db("SELECT count(*) > 0 FROM pg_trigger WHERE tgrelid = 'notes'::regclass", "t");
    return failed.err;
}

Test(file_closing, prune_takes_a_failed_run_back) {
    const char *advice = fail_with_triggers();
    assert_contains(advice, "triggers and logs stay");
    assert_lacks(advice, "--reload");
    assert_contains(backfillctl("prune", "--older-than=1d", "--yes").out, "nothing to prune");
    struct outcome prune = backfillctl("prune", "--yes");
    assert_exit(prune, 0);
    assert_contains(prune.out, "its triggers, logs and unfinished indexes");
    assert_contains(prune.err, "none of the file's statements has taken effect");
    assert_like_psql("");
    assert_contains(backfillctl("prune", "--yes").out, "nothing to prune");
}

Test(file_closing, accept_takes_a_failed_run_back) {
    fail_with_triggers();
    struct outcome accept = backfillctl("accept", "file", "--reason=not needed");
    assert_exit(accept, 0);
    assert_contains(accept.err, "none of the file's statements has taken effect");
    assert_status("file", "state", "accepted");
    assert_like_psql("");
}

Test(file_closing, the_dashboard_cancels_rehearses_and_completes) {
    const char *file = "ALTER TABLE notes DROP body";
    fail_with_triggers();
    int port = dashboard_start(NULL).port;
    browser_open(port, formatted("/#/runs/default/%s", status_field("file", "id")));
    await_page("#steps", "begin to log the application's changes");
    browser_click(BUTTON("cancel"));
    await_page("dialog", "cannot go on");
    browser_click("dialog [value=yes]");
    await_page(".card .badge", "cancelled");
    assert_like_psql("");

    write_job("drop", file);
    browser_open(port, "/#/jobs/drop");
    browser_click("button[value=rehearse]");
    await_page("#rehearsal", "DROP body");
    await_page("#rehearsal", "ACCESS EXCLUSIVE on");

    assert_exit(enqueue("drop"), 0);
    start_worker();
    browser_open(port, formatted("/#/runs/default/%s", status_field("drop", "id")));
    await_page(".card", "backfillctl complete drop");
    browser_click(BUTTON("complete"));
    browser_click("dialog [value=yes]");
    await_state("drop", "succeeded");
    assert_like_psql(file);
    assert_text(browser_errors(), "");
}
