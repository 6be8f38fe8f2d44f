#include "job/job.h"
#include "job/limits.h"
#include "support/check.h"
#include "util/json.h"

#define BUMP "UPDATE t SET n = n + 1 WHERE :batch"
#define TABLE_JOB "-- @table t\n" BUMP ";\n"
#define QUERY "-- @query\nSELECT id FROM t"
#define EACH "\n-- @each\nUPDATE t SET n = 1 WHERE id = :id;\n"

static struct job parsed(const char *source) {
    struct job job;
    cr_assert(job_parse(&test_scope, "job", "f.sql", source, false, &job), "%s", test_scope.error.message);
    return job;
}

static const char *refusal(const char *source) {
    struct job job;
    cr_assert_not(job_parse(&test_scope, "job", "f.sql", source, false, &job), "taken: %s", source);
    cr_assert_eq(test_scope.error.kind, ERROR_USAGE);
    return test_scope.error.message;
}

static const char *joined(struct strings strings) {
    return strings_join(&test_scope, strings, "|");
}

static const char *sql_of(struct job job, enum section section) {
    struct strings texts = {0};
    for (size_t i = 0; i < job.sections[section].count; i++)
        strings_add(&test_scope, &texts, job.sections[section].items[i].text);
    return joined(texts);
}

Test(job_file, reads_the_same_however_it_is_typed) {
    for (const char **source = WORDS(
             TABLE_JOB, "--@Table t\n" BUMP, "-- A title\n\n \t--  @TABLE\tt;  \n" BUMP ";;",
             "\u00A0--\u00A0@table\u00A0t\u00A0\n" BUMP, "--- @ table t -- the big one\n-- @update\n" BUMP,
             BUMP "\n-- @table t--why", "-- @table t\nBEGIN;\n" BUMP ";\nCOMMIT;",
             "-- @table t\nstart transaction; " BUMP "; end work");
         *source; source++) {
        struct job job = parsed(*source);
        cr_assert(job.kind == JOB_TABLE && !job.alias);
        assert_text(job.table, "t");
        assert_text(sql_of(job, SECTION_UPDATE), BUMP);
    }
}

Test(job_file, takes_only_whole_line_comments_for_directives) {
    struct job job =
        parsed("/*\n-- @lanes 3\n*/ -- @lanes 4\n-- @> is contains\n-- @ noon\n-- ask ops@example.com\n"
               "-- @table t\nUPDATE t SET a = '\n-- @lanes 5\n', b = $$\n-- @each\n$$ -- @lanes 6\n"
               "-- @sleep 1s\nWHERE :batch");
    assert_text(json_print(&test_scope, job.settings), "{\"sleep\":\"1s\"}");
    assert_contains(sql_of(job, SECTION_UPDATE), "WHERE :batch");
}

Test(job_file, reads_every_line) {
    struct job job =
        parsed("-- @table \"Sales\".\"Order\" AS O\n-- @key Tenant_Id, \"Id\"\n-- @undo (a, b)\n"
               "-- @after one, two\n-- @after three -- first\n-- @Catch_Up 5 min\n-- @expect-all\n"
               "-- @command geocode.py\n-- @batch_size 1,000 -- small\n"
               "-- @throttle SELECT '-- x' = $$ -- y$$; -- z\n" QUERY " FOR UPDATE\n"
               "-- @update\nSET LOCAL work_mem = '1GB'; DELETE FROM t WHERE id = ANY(:keys)\n"
               "-- @count\nSELECT 1\n-- @tenants\nTABLE accounts\n-- @ready\nVALUES (true)\n"
               "-- @verify\n(SELECT 2)\n-- @derive\nSELECT 3");
    cr_assert(job.kind == JOB_QUERY && job.undo && job.expect_all && !job.snapshot && !job.drain);
    cr_assert(job.table_line == 1 && job.key_line == 2 && job.undo_line == 3 && job.catch_up_ms == 300000);
    assert_text(formatted("%s %s %s", job.table, job.alias, job.command), "\"Sales\".\"Order\" O geocode.py");
    assert_text(joined(job.key), "tenant_id|Id");
    assert_text(joined(job.undo_columns), "a|b");
    assert_text(joined(job.after), "one|two|three");
    assert_text(json_get_text(job.settings, "batch-size"), "1,000");
    assert_text(json_get_text(job.settings, "throttle"), "SELECT '-- x' = $$ -- y$$");
    assert_text(sql_of(job, SECTION_QUERY), "SELECT id FROM t FOR UPDATE");
    assert_text(sql_of(job, SECTION_TENANTS), "TABLE accounts");
    cr_assert(job.sections[SECTION_UPDATE].count == 2 && job.sections[SECTION_UPDATE].items[1].line == 14);
    for (const char **line = WORDS("-- @undo\n", "-- @undo *\n"); *line; line++) {
        job = parsed(formatted("%s" TABLE_JOB, *line));
        cr_assert(job.undo && job.undo_columns.count == 0);
    }
}

static const char *argument(const char *text) {
    struct job_argument *read = parsed(formatted("-- @arg %s\n" TABLE_JOB, text)).arguments;
    return formatted("%s|%s|%s", read->name, read->type, read->optional ? shown(read->fallback) : "required");
}

Test(job_file, reads_arguments) {
    assert_text(argument("Since timestamp with time zone -- UTC"), "since|timestamp with time zone|required");
    assert_text(argument("price numeric(10, 2)[]={1.5}"), "price|numeric(10, 2)[]|{1.5}");
    assert_text(argument("note text = 'it''s -- a = b' -- why"), "note|text|it's -- a = b");
    assert_text(argument("note text = ''"), "note|text|");
    assert_text(argument("table IDENTIFIER = null"), "table|identifier|NULL");
    assert_text(argument("where SQL = a = 'b'"), "where|sql|a = 'b'");
    for (const char **text =
             WORDS("", "n", ":n int", "n: int", "n int; DROP", "n int DEFAULT 1", "n int + 1");
         *text; text++)
        assert_contains(refusal(formatted("-- @arg %s\n" TABLE_JOB, *text)), "f.sql:1: @arg takes NAME TYPE");
    assert_contains(refusal("-- @arg d date = '2020-01-01'::date"), "one plain value");
    assert_contains(refusal("-- @arg Rows int"), "\"rows\" is reserved");
    assert_contains(refusal("-- @arg a int\n-- @arg A text"), "f.sql:2: argument \"a\" is declared twice");
    struct text many = {.scope = &test_scope};
    for (int i = 0; i <= JOB_MOST_ARGUMENTS; i++)
        text_format(&many, "-- @arg a%d int\n", i);
    assert_text(refusal(text_string(&many)), "f.sql:101: a job may have at most 100 arguments");
}

Test(job_file, takes_the_first_paragraph_for_its_description) {
    assert_text(parsed("-------\n-- One,\n--   two.\n--\n-- More.\n" TABLE_JOB).description, "One, two.");
    assert_text(parsed("-- @lanes 1\n-- One.\n\n-- More.\n" TABLE_JOB).description, "One.");
    assert_text(parsed("-- One.\n-- @lanes 1\n-- More.\n" TABLE_JOB).description, "One.");
    assert_text(parsed("/**\n * One,\n * two. */\n" TABLE_JOB).description, "One, two.");
    assert_text(parsed(TABLE_JOB "-- Not this.").description, "");
}

Test(job_file, takes_no_break_spaces_in_a_value) {
    struct job job = parsed("-- @catch-up 2\u202Fs\n-- @arg a text = 'x\u00A0y'\n"
                            "-- @window 22:00\u00A0-\u00A006:00\n" TABLE_JOB);
    cr_assert_eq(job.catch_up_ms, 2000);
    assert_text(job.arguments[0].fallback, "x\u00A0y");
}

Test(job_file, refuses_a_bad_line) {
    assert_contains(refusal("\n-- @tabel t"), "f.sql:2: unknown line @tabel; did you mean \"@table\"?");
    assert_contains(refusal("-- @batchsize 1"), "did you mean \"@batch-size\"?");
    assert_contains(refusal("-- @table a\n-- @table b"),
                    "f.sql:2: the job already has its @table, at line 1");
    assert_contains(refusal(TABLE_JOB "-- @update"), "f.sql:3: the job already has its @update, at line 2");
    assert_contains(refusal("-- @lanes 1\n-- @LANES 2"), "f.sql:2: @lanes is given twice");
    assert_contains(refusal("-- @sleep 5"), "f.sql:1: sleep: \"5\" lacks a unit");
    assert_contains(refusal("-- @query SELECT 1"), "put its SQL on the next one");
    assert_contains(refusal("-- @drain queue"), "@drain takes no value");
    assert_contains(refusal("-- @catch-up 0"), "above zero");
    assert_contains(refusal("-- @after a b"), "cannot be the name of a job");
    assert_contains(refusal("-- @key a, A"), "names \"a\" twice");
    for (const char **value = WORDS("", "a, b", "a b c", "a AS", "ONLY a", "a.", "'a'", "\"\""); *value;
         value++)
        assert_contains(refusal(formatted("-- @table %s", *value)), "@table takes one table");
    for (const char **value = WORDS("", "a,", "a b", "a DESC", "lower(a)", "t.a"); *value; value++)
        assert_contains(refusal(formatted("-- @key %s", *value)), "@key takes plain column names");
    for (const char **value = WORDS("", "../x", "/bin/sh", ".hidden", "x --flag y", "x y"); *value; value++)
        assert_contains(refusal(formatted("-- @command %s", *value)),
                        "@command takes a file in the jobs folder");
}

Test(job_file, refuses_parts_that_do_not_go_together) {
    assert_contains(refusal(""), "f.sql: the job has no SQL to run");
    assert_contains(refusal(BUMP), "add a line \"-- @table NAME\"");
    assert_contains(refusal("-- @table t" EACH), "f.sql:2: @each works on the rows of a query");
    assert_contains(refusal("-- @command x\n" TABLE_JOB), "@command works on the rows of a query");
    assert_contains(refusal(TABLE_JOB "SELECT :keys"), "f.sql:3: :keys works only in");
    assert_contains(refusal(TABLE_JOB "-- @count\nSELECT :batch"),
                    ":batch works only in @update and @verify");
    assert_contains(refusal(TABLE_JOB "-- @verify\n"), "f.sql:3: @verify has no SQL under it");
    assert_contains(refusal(QUERY), "add an @update or an @each");
    assert_contains(refusal(QUERY EACH "-- @update\nSELECT :keys"), "not both");
    assert_contains(refusal(QUERY "\n-- @update\nDELETE FROM t"), "does not use :keys or :rows");
    assert_contains(refusal(QUERY "\n-- @update\n" BUMP), ":batch is for table jobs");
    assert_contains(refusal(QUERY EACH "SELECT :rows"), ":rows works only in");
    assert_contains(refusal("-- @snapshot\n-- @drain\n" QUERY EACH), "@snapshot does not go with @drain");
    assert_contains(refusal("-- @snapshot\n-- @catch-up 1s\n" QUERY EACH), "does not go with @catch-up");
    assert_contains(refusal("-- @snapshot\n-- @tenants\nSELECT 1\n" QUERY EACH), "does not go with @tenants");
    assert_contains(refusal("-- @drain\n-- @catch-up 1s\n" QUERY EACH), "@drain does not go with @catch-up");
}

Test(job_file, refuses_a_query_that_would_lose_rows) {
    assert_contains(refusal(QUERY "\nLIMIT 10" EACH), "f.sql:3: LIMIT in @query would leave rows out");
    assert_contains(refusal(QUERY " OFFSET 1" EACH), "OFFSET in @query");
    assert_contains(refusal(QUERY " FETCH FIRST ROW ONLY" EACH), "FETCH in @query");
    assert_contains(refusal("-- @snapshot\n" QUERY " FOR UPDATE SKIP LOCKED" EACH), "SKIP LOCKED in @query");
    cr_assert(parsed("-- @snapshot\n" QUERY " LIMIT 10" EACH).snapshot);
    cr_assert_eq(parsed("-- @query\nSELECT t.limit AS offset, (SELECT 1 LIMIT 1) FROM t" EACH).kind,
                 JOB_QUERY);
}

Test(job_file, refuses_statements_that_would_break_the_batch) {
    for (const char **sql =
             WORDS("COMMIT", "end", "ROLLBACK", "SAVEPOINT s", "BEGIN", "PREPARE TRANSACTION 'x'",
                   "SET TRANSACTION READ ONLY", "SET LOCAL TRANSACTION READ ONLY");
         *sql; sql++)
        assert_contains(refusal(formatted(TABLE_JOB "%s;", *sql)),
                        "f.sql:3: a job cannot control transactions");
    assert_contains(refusal("BEGIN;\n" TABLE_JOB "COMMIT; BEGIN; SELECT 1; COMMIT"), "f.sql:4: a job cannot");
    assert_contains(refusal("BEGIN ISOLATION LEVEL SERIALIZABLE;\n" TABLE_JOB "COMMIT"),
                    "f.sql:1: a job cannot");
    assert_contains(refusal(TABLE_JOB "SET work_mem = '1GB'"), "write SET LOCAL");
    assert_contains(refusal(TABLE_JOB "VACUUM t"), "\"VACUUM\" cannot be run in each batch");
    assert_contains(refusal(QUERY ";\nUPDATE t SET n = 1" EACH), "f.sql:3: @query holds one SELECT");
    assert_contains(refusal(TABLE_JOB "-- @ready\nWITH d AS (DELETE FROM t) SELECT true"), "writes nothing");
    struct job job = parsed(TABLE_JOB "CALL p(); DO $$ BEGIN END $$; SET CONSTRAINTS ALL DEFERRED");
    cr_assert_eq(job.sections[SECTION_UPDATE].count, 4);
}

Test(job_file, limits_the_header_of_a_c_job) {
    struct job job;
    cr_assert(
        job_parse(&test_scope, "c", "c", "-- Hi.\n-- @arg n int\n-- @after a\n-- @sleep 1s", true, &job));
    cr_assert(job.kind == JOB_C && job.argument_count == 1 && job.after.count == 1);
    cr_assert(job_parse(&test_scope, "c", "c", NULL, true, &job));
    cr_assert_not(job_parse(&test_scope, "c", "c", "-- @table t", true, &job));
    assert_contains(test_scope.error.message, "but not @table");
    cr_assert_not(job_parse(&test_scope, "c", "c", "SELECT 1", true, &job));
}
