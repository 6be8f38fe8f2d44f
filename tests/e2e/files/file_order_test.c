// Files that follow one which has yet to change the schema.
#include "support/fixture.h"
#include "support/migration_case.h"

SUITE_WITH_SERVERS(file_order);

#define TABLES                                                                                                                    \
    "CREATE TABLE notes (id int PRIMARY KEY, body text); INSERT INTO notes SELECT g, 'note ' || g FROM generate_series(1, 50) g;" \
    "CREATE TABLE others AS TABLE notes; ALTER TABLE others ADD PRIMARY KEY (id);"

// Gives all of its SQL.
static const char *write_folder(void) {
    static const char *const files[] = {
        "ALTER TABLE notes ADD size int; UPDATE notes SET size = length(body);",
        "UPDATE notes SET size = size * 2;",
        "CREATE TYPE mood AS ENUM ('calm'); ALTER TABLE notes RENAME TO memos;",
        "ALTER TABLE others ADD mood mood; UPDATE others SET mood = 'calm' FROM memos WHERE memos.id = others.id AND size > 12;",
    };
    struct text all = {.scope = &test_scope};
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        write_job(formatted("step_%zu", i), files[i]);
        text_add(&all, files[i]);
    }
    return text_string(&all);
}

Test(file_order, a_folder_ends_as_in_psql_inline) {
    migration_set_up(TABLES);
    const char *all = write_folder();
    assert_exit(enqueue("--all", "--inline"), 0);
    assert_exit(enqueue("--all", "--inline"), 0);
    assert_like_psql(all);
}

Test(file_order, a_folder_ends_as_in_psql_with_workers) {
    migration_set_up(TABLES);
    const char *all = write_folder();
    start_worker();
    assert_exit(enqueue("--all", "--wait"), 0);
    assert_like_psql(all);
}

#define FIRST "ALTER TABLE notes RENAME body TO words; CREATE TABLE tags (id int PRIMARY KEY);"
#define SECOND "CREATE INDEX ON notes (words);"
#define THIRD "INSERT INTO tags VALUES (1);"
#define APART "CREATE INDEX ON others (body);"

Test(file_order, only_a_job_on_the_same_tables_waits) {
    migration_set_up(TABLES);
    start_worker();
    write_job("file", FIRST);
    assert_exit(enqueue("file"), 0);
    assert_exit(enqueue("-c", SECOND, "--name=second"), 0);
    assert_exit(enqueue("-c", THIRD, "--name=third"), 0);
    assert_exit(enqueue("-c", APART, "--wait"), 0);
    migration_await_waiting();
    await_reason("second", "comes after file");
    await_reason("third", "comes after file");
    assert_exit(backfillctl("complete", "file"), 0);
    assert_exit(backfillctl("wait", "second"), 0);
    assert_exit(backfillctl("wait", "third"), 0);
    assert_like_psql(FIRST SECOND THIRD APART);
}

Test(file_order, a_file_that_is_refused_at_its_turn_can_be_reloaded) {
    migration_set_up(TABLES);
    write_job("1_first", FIRST);
    write_job("2_second", "CREATE INDEX ON notes (wrds)");
    assert_exit(enqueue("--all", "--inline"), 1);
    assert_contains(status_field("2_second", "error"), "wrds");
    write_job("2_second", SECOND);
    assert_exit(backfillctl("retry", "2_second", "--reload", "--inline"), 0);
    assert_like_psql(FIRST SECOND);
}

Test(file_order, a_failed_run_keeps_its_table_until_it_is_taken_back) {
    const char *file = "ALTER TABLE notes ALTER body TYPE int USING body::int";
    migration_set_up(TABLES);
    write_job("file", file);
    assert_exit(enqueue("file", "--inline"), 1);
    assert_exit(enqueue("-c", "CREATE INDEX ON notes (body)", "--name=index", "--inline"), 1);
    assert_contains(status_field("index", "reason"), "comes after file, whose run is failed");
    assert_exit(backfillctl("cancel", "index"), 0);

    migration_write("UPDATE notes SET body = id");
    assert_exit(enqueue("file", "--again", "--from-start", "--inline"), 0);
    assert_like_psql(file);
}

Test(file_order, earlier_runs_still_count_after_a_type_change) {
    migration_set_up(TABLES "ALTER TABLE notes ADD size int, ADD last int");
    write_job("fill", "UPDATE notes SET size = length(body)");
    assert_exit(enqueue("fill", "--inline"), 0);
    assert_exit(enqueue("-c", "ALTER TABLE notes ALTER size TYPE bigint", "--inline"), 0);
    assert_exit(backfillctl("check", "fill"), 0);
    db_exec("ALTER TABLE notes DROP size; ALTER TABLE notes ADD size int");
    assert_exit(backfillctl("check", "fill"), 1);
    assert_exit(enqueue("-c", "ALTER TABLE notes ALTER size TYPE numeric", "--inline"), 0);
    assert_exit(backfillctl("check", "fill"), 1);
}
