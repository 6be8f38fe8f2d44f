// Each migration's job runs once, and after those of earlier migrations.
#include "support/files.h"
#include "support/sql_functions.h"

#include <sys/stat.h>

SUITE_WITH_FUNCTIONS(migration_order);

#define TIMES_TEN "UPDATE counters SET n = n * 10"
#define BY_QUERY(change)                                                                                     \
    "-- @key id\n-- @query\nSELECT id FROM counters;\n-- @each\n" change " WHERE id = :id"

static void forbid_changes(void) {
    db_exec("UPDATE counters SET n = 0; ALTER TABLE counters ADD CONSTRAINT bad CHECK (n = 0)");
}

static void mend_and_retry(const char *job) {
    db_exec("ALTER TABLE counters DROP CONSTRAINT bad");
    assert_exit(backfillctl("retry", job), 0);
}

static const char *write_migration(const char *parent, const char *folder, const char *file,
                                   const char *sql) {
    mkdir(formatted("%s/%s", parent, folder), 0700);
    return write_file(formatted("%s/%s/%s", parent, folder, file), sql);
}

Test(migration_order, a_job_waits_for_a_failed_one_however_either_is_written) {
    static const char *const cases[][2] = {
        {BUMP, TIMES_TEN},
        {BY_QUERY(BUMP), TIMES_TEN},
        {BUMP, BY_QUERY(TIMES_TEN)},
        {"-- @schemas\nSELECT 'public';\n-- @update\n" BUMP, "UPDATE a_view SET n = n * 10"},
        {BUMP,
         "-- @derive\nSELECT max(n) * 10 AS top FROM counters;\n-- @update\nUPDATE counters SET n = :top"},
    };
    db_exec("CREATE VIEW a_view AS TABLE counters");
    start_worker();
    for (size_t i = 0; i < 2 * COUNT_OF(cases); i++) {
        const char *first = formatted("first%zu", i), *second = formatted("second%zu", i);
        forbid_changes();
        if (i % 2)
            assert_exit(enqueue("-c", cases[i / 2][0], "--name", first), 0);
        else
            db_exec(formatted("SET LOCAL backfill.inline_rows = -1; %s",
                              enqueue_call(first, cases[i / 2][0], NULL)));
        await_state(first, "failed");
        db_exec(enqueue_call(second, cases[i / 2][1], NULL));
        await_reason(second, formatted("comes after %s, whose run is failed", first));
        mend_and_retry(first);
        assert_exit(backfillctl("wait", second), 0);
        assert_text(counter_values("counters"), "10");
    }
}

Test(migration_order, a_cancelled_run_holds_the_next_until_it_is_accepted_or_forgotten) {
    db_exec("CREATE TABLE other (LIKE counters INCLUDING ALL); INSERT INTO other TABLE counters");
    assert_exit(enqueue("bump"), 0);
    assert_exit(backfillctl("cancel", "bump"), 0);
    db_exec(enqueue_call("apart", "UPDATE other SET n = 1", NULL));
    assert_each_row_once("other");
    db_exec(enqueue_call("second", BUMP, NULL));
    db_exec(enqueue_call("third", TIMES_TEN, NULL));
    start_worker();
    await_reason("second", "whose run is cancelled; retry or accept that");
    assert_exit(backfillctl("cancel", "second"), 0);
    assert_exit(backfillctl("accept", "bump", "--reason=not needed"), 0);
    await_reason("third", "comes after second");
    db_exec("SELECT backfill.forget('second')");
    assert_exit(backfillctl("wait", "third"), 0);
}

Test(migration_order, calls_of_one_job_keep_their_places_and_close_no_cycle) {
    static const char add[] = "UPDATE counters SET n = n + :more";
    db_exec("SET backfill.inline_rows = -1");
    db_exec(enqueue_call("last", "-- @after times\nUPDATE counters SET n = -n", NULL));
    db_exec("SELECT backfill.forget('last')");
    db_exec(enqueue_call("add", add, ", '{\"more\": 1}', '{\"batch-size\": 1, \"sleep\": \"50ms\"}'"));
    db_exec(enqueue_call("last", "-- @after times\nUPDATE counters SET n = -n", NULL));
    db_exec(enqueue_call("times", TIMES_TEN, NULL));
    db_exec(enqueue_call("add", add, ", '{\"more\": 2}'"));
    start_worker();
    assert_exit(backfillctl("wait", "add"), 0);
    assert_text(counter_values("counters"), "-8");
}

Test(migration_order, a_file_that_every_migration_has_is_named_for_its_folder) {
    const char *parent = test_folder();
    const char *first = write_migration(parent, "20240101_first", "migration.sql", BUMP);
    const char *second = write_migration(parent, "2024-02-02 second", "up.sql", BUMP);
    const char *third = write_migration(parent, "third", "migration.sql", BUMP);
    for (const char **path = WORDS(first, second, third, first, third); *path; path++)
        assert_exit(enqueue(*path, "--inline"), 0);
    assert_exit(child_run("sh", "-c", "cd \"$0\"/third && enqueue migration.sql --inline", parent), 0);
    assert_text(counter_values("counters"), "3");
    assert_exit(backfillctl("check", second), 0);
    assert_exit(backfillctl("check", "2024-02-02_second"), 0);

    // In the jobs folder it keeps its own name, by its path too.
    assert_exit(enqueue(write_job("up", BUMP), "--inline"), 0);
    assert_exit(enqueue("up", "--inline"), 0);
    assert_text(counter_values("counters"), "4");
}

Test(migration_order, other_files_of_one_name_need_a_name_each) {
    const char *second = write_migration(test_folder(), "second", "data.sql", TIMES_TEN);
    assert_exit(enqueue(write_migration(test_folder(), "first", "data.sql", BUMP), "--inline"), 0);
    assert_refused(enqueue(second, "--inline"), 2, "give this job its own with --name");
    for (int round = 0; round < 2; round++)
        assert_exit(enqueue(second, "--name=more_data", "--inline"), 0);
    assert_text(counter_values("counters"), "10");
}

Test(migration_order, all_reads_such_folders_in_order_and_leaves_the_way_back_out) {
    const char *folder = test_folder();
    write_migration(folder, "2_times", "up.sql", TIMES_TEN);
    write_migration(folder, "2_times", "down.sql", "DELETE FROM counters");
    write_migration(folder, "1_add", "migration.sql", BUMP);
    write_migration(folder, "1_add", "notes.sql", "DELETE FROM counters");
    for (int round = 0; round < 2; round++)
        assert_exit(enqueue("--all", "--inline", "--jobs", folder), 0);
    assert_text(counter_values("counters"), "10");
    write_migration(folder, "1_add", "up.sql", BUMP);
    assert_refused(enqueue("--all", "--jobs", folder), 2, "would both be the job 1_add");
}

Test(migration_order, a_migrations_file_waits_for_a_failed_one) {
    forbid_changes();
    assert_exit(enqueue(write_migration(test_folder(), "add", "up.sql", BUMP), "--inline"), 1);
    struct outcome second = enqueue(write_migration(test_folder(), "times", "up.sql", TIMES_TEN), "--inline");
    assert_exit(second, 1);
    assert_contains(second.out, "comes after add, whose run is failed");
    mend_and_retry("add");
    start_worker();
    assert_exit(backfillctl("wait", "times"), 0);
    assert_text(counter_values("counters"), "10");
}
