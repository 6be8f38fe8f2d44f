// backfillctl new and backfillctl jobs.
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/terminal.h"

SUITE_WITH_SERVERS(jobs_folder);

Test(jobs_folder, a_new_job_runs_once_it_is_filled_in) {
    db_exec(
        "CREATE SCHEMA \"Sales\"; CREATE TABLE \"Sales\".\"Order\" (\"Id\" int, shop int, note text, PRIMARY KEY (shop, \"Id\"));"
        "INSERT INTO \"Sales\".\"Order\" VALUES (1, 1), (2, 1)");
    const char *path = formatted("%s/notes.sql", fixture.jobs_folder);
    assert_text(backfillctl("new", "notes", "--table", "\"Sales\".\"Order\"").out, formatted("%s\n", path));
    assert_contains(read_file(path), "UPDATE \"Sales\".\"Order\"\n");
    assert_refused(enqueue("notes", "--inline"), 2, "column_to_fill");

    assert_exit(child_run("sed", "-i", "s/column_to_fill/note/", path), 0);
    assert_refused(backfillctl("new", "notes"), 2, "already");
    assert_exit(enqueue("notes", "--inline"), 0);
    assert_db("SELECT note FROM \"Sales\".\"Order\"", "value\nvalue");
}

Test(jobs_folder, new_writes_nothing_for_a_bad_name_or_table) {
    db_exec("CREATE TABLE events (at timestamptz)");
    assert_refused(backfillctl("new", "tidy", "--table", "evnets"), 2, "did you mean \"events\"?");
    assert_refused(backfillctl("new", "../tidy"), 2, "one name");
    assert_refused(backfillctl("new", "tidy.test"), 2, "a job's test");
    assert_refused(backfillctl("new", "fill_column"), 2, "built in");
    assert_text(child_run("ls", fixture.jobs_folder).out, "");
}

Test(jobs_folder, jobs_lists_descriptions_arguments_and_errors) {
    write_job("add", "-- Adds to n.\n-- @table t\n-- @arg amount int\n-- @arg least int = 3\n"
                     "UPDATE t SET n = n + :amount WHERE n > :least AND :batch");
    struct outcome listed = backfillctl("jobs");
    assert_exit(listed, 0);
    assert_contains(listed.out, "  add\n      Adds to n.\n      amount=<int> [least=3]\n");
    assert_contains(listed.out, "  fill_column\n");
    assert_fits_terminal(listed.out);

    write_job("broken", "-- @tabel t\n");
    listed = backfillctl("jobs", "--json");
    assert_exit(listed, 2);
    assert_contains(json_get_text(json_array_get(output_json(listed), 1), "error"), "broken.sql:1");
}
