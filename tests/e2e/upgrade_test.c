// These programs take over a database and a Redis as the last release left them.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/release.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(upgrade);

#define NOT_SUCCEEDED_SQL                                                                                    \
    "SELECT string_agg(concat_ws(' ', job, state), ', ' ORDER BY job) FROM backfill.runs"                    \
    " WHERE state <> 'succeeded'"

// Every table but those whose rows are taken back.
static const char *const bumped_tables[] = {
    "plain",    "striped",   "hashed",   "parted",      "two_columns",    "by_keys",
    "by_rows",  "by_each",   "piped",    "stored_keys", "stored_rows",    "drained",
    "tenanted", "late_rows", "counters", "built_in",    "with_arguments", "paused",
    "waiting",  "queued",    "failing",  "skipping",    "cancelled",      "verifying",
    "finished", "limited",   "filled",   "undoable",    "shop.elsewhere"};

static const char *job_of(const char *table) {
    static const char *const exceptions[][2] = {{"counters", "bump_c"},
                                                {"built_in", "update_where"},
                                                {"filled", "fill_column"},
                                                {"shop.elsewhere", "elsewhere"}};
    for (size_t i = 0; i < COUNT_OF(exceptions); i++)
        if (text_equal(table, exceptions[i][0]))
            return exceptions[i][1];
    return table;
}

static void assert_bumped_once(const char *table) {
    const char *tally = db_value(formatted(
        "SELECT sum(rows_scanned), sum(rows_changed), sum(rows_skipped), sum(retries) FROM backfill.lanes l"
        " JOIN backfill.runs r ON r.id = run_id WHERE job = '%s' AND l.phase = 'walk'",
        job_of(table)));
    const char *rows = db_value(formatted("SELECT count(*) FROM %s", table));
    assert_text(formatted("%s: n is %s; %s", table, counter_values(table), tally),
                formatted("%s: n is 1; %s|%s|0|0", table, rows, rows));
}

Test(upgrade, runs_of_every_kind_end_with_each_row_changed_once) {
    release_restore();
    assert_text(counter_values("striped"), "0,1");
    start_worker();
    await_db(NOT_SUCCEEDED_SQL, "cancelled cancelled, failing failed, paused running, skipping partial, "
                                "undoing undone, waiting waiting");
    assert_status("paused", "state", "paused");
    assert_text(counter_values("paused"), "0,1");
    assert_no_row_changed("waiting");
    assert_no_row_changed("undoing");
    assert_status("undoing", "rows_restored", "59");

    db_exec("ALTER TABLE failing DROP CONSTRAINT bad_row; ALTER TABLE skipping DROP CONSTRAINT bad_row");
    assert_exit(backfillctl("resume", "paused"), 0);
    assert_exit(backfillctl("retry", "failing", "--reload"), 0);
    assert_exit(backfillctl("retry", "skipping"), 0);
    assert_exit(backfillctl("retry", "cancelled", "--inline"), 0);
    await_db(NOT_SUCCEEDED_SQL, "undoing undone");
    for (size_t i = 0; i < COUNT_OF(bumped_tables); i++)
        assert_bumped_once(bumped_tables[i]);
    assert_posts_filled();
    assert_status("backfill_org_id_c", "rows_scanned", "60");
    assert_exit(backfillctl("check", "verifying", "--verify"), 0);
    assert_exit(backfillctl("check", "tenanted", "--verify"), 0);
    assert_redis("1", "LLEN", "backfill:dead"); // the release's own entry: no message was unreadable

    // The undo data of the first is partly the release's, and of the second wholly.
    assert_exit(backfillctl("undo", "undoable", "--wait"), 0);
    assert_no_row_changed("undoable");
    assert_exit(backfillctl("undo", "deleting", "--wait"), 0);
    assert_db("SELECT count(*), sum(id), sum(account) FROM deleting", "60|1830|60");
}

Test(upgrade, the_first_command_may_be_one_that_finishes_a_run_inline) {
    release_restore();
    assert_exit(enqueue("plain", "--inline"), 0);
    assert_bumped_once("plain");
}

#define assert_not_started(outcome)                                                                          \
    assert_contains(json_print(&test_scope, output_json(outcome)), "\"created\":false")

static void enqueue_each_again(void) {
    // The table of the first is gone, and the second's SQL would be refused today.
    for (const char **job = WORDS("dropped", "limited", "finished", "plain", "bump_c", "failing"); *job;
         job++)
        assert_not_started(enqueue(*job, "--json"));
    assert_not_started(enqueue("fill_column", "table=filled", "column=n", "value=1", "--json"));
    assert_not_started(enqueue("update_where", "table=built_in", "set=n = n + 1", "where=id > 0", "--json"));
    assert_not_started(
        enqueue("with_arguments", "step=1", "day=2020-01-02", "since=2020-01-02 03:04+09", "--json"));
}

Test(upgrade, a_job_that_the_release_has_run_is_not_started_again) {
    static const char runs_sql[] = "SELECT string_agg(job, ',' ORDER BY number) FROM backfill.runs";
    release_restore();
    const char *runs = db_value(runs_sql);
    enqueue_each_again();

    // As they were typed then, under the settings that they had then.
    setenv("PGTZ", "Asia/Tokyo", 1);
    assert_not_started(
        enqueue("with_arguments", "step=01", "day=2020-1-2", "since=2020-01-02 03:04", "--json"));
    setenv("PGOPTIONS", "-csearch_path=shop,public -cintervalstyle=iso_8601", 1);
    setenv("PGDATESTYLE", "German", 1);
    assert_not_started(enqueue("elsewhere", "--json"));
    enqueue_each_again();
    assert_contains(enqueue("--all", "--json").out, "\"verifying\"");
    assert_db(runs_sql, runs);
    assert_exit(backfillctl("check", "fill_column", "table=filled", "column=n"), 0);
}

Test(upgrade, nor_is_one_whose_table_has_moved_since) {
    release_restore();
    db_exec("ALTER TABLE finished SET SCHEMA shop; ALTER SCHEMA shop RENAME TO store");
    setenv("PGOPTIONS", "-csearch_path=store,public", 1);
    const char *runs = db_value("SELECT count(*) FROM backfill.runs");
    assert_contains(enqueue("finished").err, "--again");
    assert_contains(enqueue("elsewhere").err, "--again");
    assert_db("SELECT count(*) FROM backfill.runs", runs);
}
