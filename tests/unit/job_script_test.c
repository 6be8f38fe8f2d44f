// Plain jobs as they come from a migration folder, before any database has seen them.
#include "job/check.h"
#include "job/limits.h"
#include "job/unnamed.h"
#include "support/check.h"

#define UP "UPDATE t SET n = 1;\n"
#define DOWN "\nUPDATE t SET n = 0;\n"

static struct job parsed(const char *source) {
    struct job job;
    cr_assert(unnamed_parse(&test_scope, NULL, "f.sql", source, &job), "%s", test_scope.error.message);
    return job;
}

static const char *refusal(const char *source) {
    struct job job;
    cr_assert_not(job_parse(&test_scope, "job", "f.sql", source, false, &job) &&
                      check_runs_forwards(&test_scope, &job),
                  "taken: %s", source);
    return test_scope.error.message;
}

static size_t count_run(const char *source) {
    struct job job = parsed(source);
    cr_assert(check_runs_forwards(&test_scope, &job), "%s: %s", source, test_scope.error.message);
    return job.sections[SECTION_UPDATE].count;
}

static const char *batched(const char *between) {
    return formatted("-- @table t\nDELETE FROM t WHERE :batch;\n%s" DOWN, between);
}

Test(job_script, is_plain_without_batch_or_query) {
    cr_assert(parsed("-- @table t\nUPDATE t SET v = ':batch' -- :batch\n-- @verify\nSELECT :batch").plain);
    cr_assert_not(parsed(batched("")).plain);
    cr_assert_not(parsed("-- @query\nSELECT 1\n-- @update\nSELECT :keys").plain);
}

Test(job_script, leaves_out_what_a_tool_marks_as_the_way_back) {
    for (const char **mark = WORDS("-- migrate:down", "--migrate:down transaction:false", "-- +goose Down",
                                   "-- +migrate Down", "-- !Downs", "-- //@UNDO",
                                   "---- create above / drop below ----", "-- Down Migration", "-- @DOWN");
         *mark; mark++) {
        cr_assert_eq(count_run(formatted(UP "%s" DOWN "DROP TABLE t", *mark)), 1, "%s", *mark);
        assert_contains(refusal(batched(*mark)), "f.sql:3: the SQL under this line looks like the way back");
    }
    cr_assert_eq(count_run("-- +goose Down" DOWN DOWN "-- +goose Up\n" UP), 1);
    cr_assert_eq(count_run("UPDATE t SET n = 1 -- migrate:down" DOWN), 1);
}

Test(job_script, refuses_sql_under_a_word_that_may_mean_the_way_back) {
    for (const char **mark =
             WORDS("-- @undo", "--rollback", "-- ==== DOWN ====", "/* Revert */", "-- Rollback script:");
         *mark; mark++) {
        assert_contains(refusal(formatted(UP "%s" DOWN, *mark)), "f.sql:2: the SQL under this line");
        assert_contains(refusal(batched(*mark)), "f.sql:3: the SQL under this line");
        cr_assert_eq(count_run(formatted("SET work_mem = 64;\n%s" DOWN, *mark)), 2);
    }
    for (const char **prose =
             WORDS("--rollback UPDATE t SET n = 0;", "-- round down", "-- @undo n", "-- undo the import");
         *prose; prose++)
        cr_assert_eq(count_run(formatted(UP "%s" DOWN, *prose)), 2);
    cr_assert_eq(count_run(UP "-- @undo\n-- @verify\nSELECT 1"), 1);
    cr_assert_eq(count_run("-- Up\n" UP "-- Down\n-- Up\n" UP), 2);
    assert_contains(refusal("-- Down" DOWN "-- Up\n" UP), "f.sql:1: the SQL under this line");
}

Test(job_script, passes_over_comments_and_commands_that_change_nothing) {
    for (const char **line = WORDS("-- @author me", "-- @date 2020", "-- @jira X-1", "\\timing on",
                                   "\\set ON_ERROR_STOP on", "\\echo 'it'");
         *line; line++)
        cr_assert_eq(count_run(formatted("%s\n" UP "%s", *line, *line)), 1);
    assert_contains(refusal("-- @batchsize 1\n" UP), "did you mean \"@batch-size\"?");
    assert_contains(refusal("\\echo a \\\\ " UP), "this backslash command");
    assert_contains(refusal("\\set n 1\n" UP), "-- @arg NAME");
}

Test(job_script, refuses_each_statement_on_a_line_of_its_own) {
    const char *said = refusal("ALTER TABLE t ADD n int;\n" UP "TRUNCATE u;\nDO $$ $$;\nDROP SCHEMA s");
    assert_contains(said, "f.sql:3: \"TRUNCATE u\" cannot be run online; write a DELETE");
    assert_contains(said, "\nf.sql:4: \"DO\" cannot be run online; write the block's statements");
    assert_contains(said, "\nf.sql:5: \"DROP SCHEMA\" cannot be run online; move it to a migration");
    assert_contains(refusal("CREATE TEMP TABLE x AS SELECT 1;" UP), "as a WITH item");
    assert_contains(refusal("UPDAT t SET n = 1"), "look for a misspelling");
    assert_contains(refusal("BEGIN;\n" UP), "f.sql:1: this transaction is never committed");
    assert_contains(refusal("BEGIN;\n" UP "ROLLBACK"), "use --dry-run");
}

Test(job_script, limits_its_statements) {
    struct text many = {.scope = &test_scope};
    for (int i = 0; i < JOB_MOST_PLAIN_STATEMENTS; i++)
        text_add(&many, UP);
    cr_assert_eq(count_run(text_string(&many)), JOB_MOST_PLAIN_STATEMENTS);
    text_add(&many, UP);
    assert_contains(refusal(text_string(&many)), "at most 500 statements");
}

Test(job_script, is_named_by_its_statements_alone) {
    const char *name = parsed("UPDATE \"My T\" SET n = 'a'").name;
    assert_text(name, "update_myt_6677ef6d0fef");
    assert_text(parsed("-- Why.\nupdate \"My T\"\n SET N='a';").name, name);
    cr_assert_not(text_equal(parsed("UPDATE \"My T\" SET n = 'A'").name, name));
}
