// What a user learns of a migration file before it runs: --dry-run, `backfillctl test`, `jobs` and refusals.
#include "support/fixture.h"
#include "support/migration_case.h"

SUITE_WITH_SERVERS(file_rehearsal);

#define NOTES                                                                                                \
    "CREATE TABLE notes (id int PRIMARY KEY, body text); INSERT INTO notes SELECT g, 'note ' || g FROM generate_series(1, 5) g;"
#define MOVE_BODY                                                                                                          \
    "ALTER TABLE notes ADD size int;\nUPDATE notes SET size = length(body);\nCREATE INDEX CONCURRENTLY ON notes (size);\n" \
    "ALTER TABLE notes ALTER size SET NOT NULL, DROP body"

// The first step whose SQL holds `part`.
static const json_t *step_with(const json_t *report, const char *part) {
    const json_t *steps = json_object_get(report, "steps");
    for (size_t i = 0; i < json_array_size(steps); i++)
        if (contains(json_print(&test_scope, json_object_get(json_array_get(steps, i), "sql")), part))
            return json_array_get(steps, i);
    return NULL;
}

Test(file_rehearsal, dry_run_lists_each_step_and_changes_nothing) {
    migration_set_up(NOTES);
    write_job("file", MOVE_BODY);
    struct outcome text = enqueue("file", "--dry-run");
    assert_exit(text, 0);
    assert_contains(text.out, "1. line 1: add column size\n      lock: ACCESS EXCLUSIVE on ");
    assert_contains(text.out, "wait for `backfillctl complete`: line 1 adds column size");
    assert_contains(text.out, "CREATE FUNCTION");
    assert_lacks(text.out, "DECLARE");

    const json_t *report = output_json(enqueue("file", "--dry-run", "--json"));
    assert_text(json_get_text(step_with(report, "INDEX CONCURRENTLY"), "lock"), "SHARE UPDATE EXCLUSIVE");
    assert_text(json_get_text(step_with(report, "VALIDATE"), "lock"),
                "ACCESS EXCLUSIVE, then SHARE UPDATE EXCLUSIVE");
    assert_text(json_get_text(step_with(report, "DROP body"), "action"), "complete");
    cr_assert(step_with(report, "DECLARE"));
    cr_assert(json_is_null(json_object_get(report, "rows_changed")));
    assert_db("SELECT to_regnamespace('backfill')", "");
    assert_like_psql("");

    write_job("file", "ALTER TABLE notes ADD size int;\nUPDATE notes SET size = length(bdy)");
    assert_refused(enqueue("file", "--dry-run"), 2, "file.sql:2");
}

Test(file_rehearsal, test_runs_the_file_and_rolls_it_back) {
    migration_set_up(NOTES);
    write_job("file",
              "-- @arg more int = 1\nBEGIN;" MOVE_BODY "; UPDATE notes SET size = size + :more; COMMIT");
    write_job(
        "file.test",
        "INSERT INTO notes VALUES (0, 'ab');\n-- @run more=10\nSELECT * FROM notes WHERE id = 0;\n-- => 0 | 12");
    struct outcome test = backfillctl("test", "file");
    assert_exit(test, 0);
    assert_contains(test.out, "1 assertion passed");
    assert_exit(backfillctl("jobs"), 0);
    assert_like_psql("");

    write_job("file", "-- @arg more int\nALTER TABLE notes ADD EXCLUDE (body WITH =)");
    assert_refused(backfillctl("test", "file"), 2, "exclusion constraint");
}

Test(file_rehearsal, a_refusal_has_a_line_for_each_statement_and_none_that_is_forged) {
    write_job("file", "TRUNCATE \"a\nenqueue: forged\";\nDO $$ $$;\nDROP SCHEMA s");
    struct outcome refusal = enqueue("file", "--inline");
    assert_exit(refusal, 2);
    cr_assert_eq(occurrences(refusal.err, "\n"), 3, "%s", refusal.err);
    cr_assert_eq(occurrences(refusal.err, "\nenqueue: /"), 2, "%s", refusal.err);
    assert_contains(refusal.err, "a\\nenqueue: forged");
    cr_assert_eq(occurrences(backfillctl("test", "file").err, "\n"), 3);
    cr_assert_eq(occurrences(backfillctl("jobs").out, "error: "), 3);
}
