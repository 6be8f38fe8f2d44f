// These programs take over a database and a Redis as an earlier release left them.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/release.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(upgrade);

#define NOT_SUCCEEDED_SQL                                                                                    \
    "SELECT string_agg(concat_ws(' ', job, state), ', ' ORDER BY job) FROM backfill.runs"                    \
    " WHERE state NOT IN ('succeeded', 'accepted')"

// Every table but those whose rows are taken back.
static const char *const bumped_tables[] = {
    "plain",    "striped",   "hashed",         "parted",      "two_columns", "by_keys",  "by_rows",
    "by_each",  "piped",     "stored_keys",    "stored_rows", "drained",     "tenanted", "late_rows",
    "counters", "built_in",  "with_arguments", "paused",      "waiting",     "queued",   "failing",
    "skipping", "cancelled", "verifying",      "finished",    "filled",      "undoable", "shop.elsewhere"};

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

static void assert_kinds_of_0_2_done(void) {
    for (const char **table = WORDS("between_steps", "stored_part", "indexed", "from_file", "scattered",
                                    "tapered", "t", "called", "called_later", "called_small", "prisma",
                                    "diesel", "east.each_schema", "north.each_schema", "west.each_schema");
         *table; table++)
        assert_text(formatted("%s: n is %s", *table, counter_values(*table)),
                    formatted("%s: n is 1", *table));
    assert_db("SELECT indisvalid FROM pg_index WHERE indexrelid = 'indexed_n'::regclass", "t");
    assert_status("waved_through", "state", "accepted");
}

Test(upgrade, the_recording_of_0_2_has_each_kind_of_run_under_way) {
    release_restore("0.2");
    for (const char **table = WORDS("between_steps", "stored_part", "indexed", "from_file", "scattered",
                                    "tapered", "t", "called", "diesel", "east.each_schema");
         *table; table++)
        assert_text(formatted("%s: n is %s", *table, counter_values(*table)),
                    formatted("%s: n is 0,1", *table));
    assert_db("SELECT to_regclass('indexed_n')", "");
    assert_db("SELECT job FROM backfill.runs WHERE active AND plan ? 'unplanned'", "called_later");
    assert_db("SELECT string_agg(DISTINCT job, ' ') FROM backfill.runs r JOIN pg_class ON relname ~ r.id"
              " WHERE job IN ('between_steps', 'stored_part', 'from_file', 'scattered')",
              "between_steps from_file scattered stored_part");
}

// Those workers check the schema's version only when they start, or after an error.
TestEachRelease(upgrade, a_worker_that_is_left_running_cannot_take_a_turn) {
    static const char their_fence[] =
        "SELECT FROM backfill.runs r, backfill.lanes l WHERE r.active AND l.run_id = r.id AND l.seq = 0"
        " AND l.state = 'open' FOR NO KEY UPDATE OF l";
    release_restore(release);
    assert_exit(child_run("psql", "-Xc", their_fence, fixture.postgres->url), 0);
    assert_exit(backfillctl("status"), 0);
    assert_refused(child_run("psql", "-Xc", their_fence, fixture.postgres->url), 1, "l.seq does not exist");
}

TestEachRelease(upgrade, runs_of_every_kind_end_with_each_row_changed_once) {
    release_restore(release);
    assert_text(counter_values("striped"), "0,1");
    build_c_job("bump", SOURCE_FOLDER "/tests/e2e/jobs/bump_table_c.c");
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
    if (text_equal(release, "0.2"))
        assert_kinds_of_0_2_done();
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

TestEachRelease(upgrade, the_first_command_may_be_one_that_finishes_a_run_inline) {
    release_restore(release);
    assert_exit(enqueue("plain", "--inline"), 0);
    assert_bumped_once("plain");
}

#define assert_not_started(outcome)                                                                          \
    assert_contains(json_print(&test_scope, output_json(outcome)), "\"created\":false")

static void enqueue_each_again(void) {
    // The table of the first is gone.
    for (const char **job = WORDS("dropped", "finished", "plain", "bump_c", "failing"); *job; job++)
        assert_not_started(enqueue(*job, "--json"));
    assert_not_started(enqueue("fill_column", "table=filled", "column=n", "value=1", "--json"));
    assert_not_started(enqueue("update_where", "table=built_in", "set=n = n + 1", "where=id > 0", "--json"));
    assert_not_started(
        enqueue("with_arguments", "step=1", "day=2020-01-02", "since=2020-01-02 03:04+09", "--json"));
}

TestEachRelease(upgrade, a_job_that_the_release_has_run_is_not_started_again) {
    static const char runs_sql[] = "SELECT string_agg(id, ',' ORDER BY number) FROM backfill.runs";
    release_restore(release);
    const char *runs = db_value(runs_sql);
    enqueue_each_again();
    // Its SQL would be refused today.
    assert_not_started(enqueue("limited", "--json"));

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

TestEachRelease(upgrade, nor_is_one_whose_table_has_moved_since) {
    release_restore(release);
    db_exec("ALTER TABLE finished SET SCHEMA shop; ALTER SCHEMA shop RENAME TO store");
    setenv("PGOPTIONS", "-csearch_path=store,public", 1);
    const char *runs = db_value("SELECT count(*) FROM backfill.runs");
    assert_contains(enqueue("finished").err, "--again");
    assert_contains(enqueue("elsewhere").err, "--again");
    assert_db("SELECT count(*) FROM backfill.runs", runs);
}

Test(upgrade, a_run_that_was_named_for_its_file_is_its_folders_now) {
    release_restore("0.2");
    db_exec("INSERT INTO backfill.pauses VALUES ('paused:up')");
    assert_exit(backfillctl("check", "20240101_prisma"), 0);
    assert_not_started(enqueue(formatted("%s/20240101_prisma/migration.sql", fixture.jobs_folder), "--json"));
    assert_not_started(enqueue("20240202_diesel", "--json"));
    assert_status("20240202_diesel", "state", "paused");
}

// The upgrade cannot tell which folder these lie in.
Test(upgrade, so_is_one_whose_folder_was_not_recorded) {
    release_restore("0.2");
    db_exec("UPDATE backfill.runs SET plan = plan || jsonb_build_object('file', job || '.sql')"
            " WHERE job IN ('migration', 'up')");
    assert_not_started(enqueue("20240101_prisma", "--json"));
    assert_not_started(enqueue("20240202_diesel", "--name=other", "--json"));
    assert_exit(backfillctl("check", "20240101_prisma"), 0);
    assert_each_row_once("prisma");
}

TestEachRelease(upgrade, a_success_lapses_once_its_column_is_made_again) {
    release_restore(release);
    assert_exit(backfillctl("check", "finished"), 0);
    db_exec("ALTER TABLE finished DROP n, ADD n int DEFAULT 0");
    assert_refused(backfillctl("check", "finished"), 1, "column n of public.finished has been dropped");
    assert_exit(enqueue("finished", "--inline"), 0);
    assert_each_row_once("finished");
}

Test(upgrade, a_call_that_no_worker_has_begun_gets_its_callers_rights) {
    release_restore("0.2");
    db_exec("CREATE ROLE app; UPDATE backfill.runs SET started_by = 'app' WHERE job = 'called_later'");
    start_worker();
    await_state("called_later", "failed");
    assert_contains(status_field("called_later", "error"), "permission denied");
    assert_no_row_changed("called_later");
}
