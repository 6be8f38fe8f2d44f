#include "job/job.h"
#include "job/limits.h"
#include "support/check.h"
#include "util/json.h"

static struct job job;

static void parse(const char *source) {
    cr_assert(job_parse(&test_scope, "job", "f.sql", source, false, &job), "%s", test_scope.error.message);
}

static bool paste(const char *name, const char *value) {
    return job_substitute(&test_scope, &job, scope_json(&test_scope, json_pack("{s:s?}", name, value)), NULL);
}

// The table, or else the error.
static const char *table_for(const char *value) {
    parse("-- @arg t identifier\n-- @table :\"t\"\nDELETE FROM :\"t\" WHERE :batch");
    if (!paste("t", value))
        return test_scope.error.message;
    assert_text(job.sections[SECTION_UPDATE].items->text,
                formatted("DELETE FROM %s WHERE :batch", job.table));
    return job.table;
}

// The statement, or else the error.
static const char *statement_for(const char *value) {
    parse("-- @arg x sql\n-- @table t\nSELECT -:x-1\n, :batch");
    return paste("x", value) ? job.sections[SECTION_UPDATE].items->text : test_scope.error.message;
}

Test(job_substitute, quotes_names) {
    assert_text(table_for("Posts"), "\"Posts\"");
    assert_text(table_for("sales.orders"), "\"sales\".\"orders\"");
    assert_text(table_for("\"Sales\".\"Or.\"\"der\""), "\"Sales\".\"Or.\"\"der\"");
    assert_text(table_for("t\"; DROP TABLE t; --"), "\"t\"\"; DROP TABLE t; --\"");
    assert_text(table_for("\"t\" x"), "\"\"\"t\"\" x\"");
    for (const char **value = WORDS("", "a.", ".a", "\"\""); *value; value++)
        assert_contains(table_for(*value),
                        formatted("f.sql:2: argument \"t\": \"%s\" is not a name", *value));
}

Test(job_substitute, spells_columns_as_the_catalog_does) {
    parse("-- @table t\n-- @key a, :\"k\"\n-- @undo :\"u\"\nSELECT :batch");
    cr_assert(paste("k", "Id"));
    assert_text(job.undo_columns.items[0], ":\"u\"");
    cr_assert_not(paste("u", "a.b"));
    assert_contains(test_scope.error.message, "f.sql:3: \"a\".\"b\" is not one column");
    cr_assert(paste("u", "\"a.b\""));
    assert_text(strings_join(&test_scope, job.key, "|"), "a|Id");
    assert_text(job.undo_columns.items[0], "a.b");
}

Test(job_substitute, puts_sql_on_one_line_without_its_comments) {
    assert_text(statement_for("-1 -- why\n+ f(';',/**/x::int) -"),
                "SELECT - -1 + f(';', x::int) - -1\n, :batch");
    const struct statement *statement = job.sections[SECTION_UPDATE].items;
    cr_assert_eq(statement_find(statement, "batch")->line, 4);
    assert_contains(statement_for("'a'\n  'b' 'c'"), "'a'\n'b' 'c'");
    assert_text(statement_for(NULL), "SELECT - NULL -1\n, :batch");
}

Test(job_substitute, keeps_sql_in_its_place) {
    assert_contains(statement_for("1; COMMIT"), "f.sql:3: argument \"x\": it is part of one statement");
    assert_contains(statement_for("1;"), "cannot hold a semicolon");
    assert_contains(statement_for("true) OR (true"), "has no \"(\" to close");
    assert_contains(statement_for("1 /*"), "never closed");
    assert_contains(statement_for(":batch"), "cannot hold a placeholder (:batch)");
    assert_contains(statement_for(formatted("%*d", JOB_MOST_VALUE_BYTES + 1, 1)), "over the limit of 64 KiB");
}

Test(job_substitute, checks_what_the_pasted_sql_makes) {
    parse("-- @arg x sql\n-- @query\nSELECT id FROM t WHERE :x\n-- @each\nSELECT :id");
    cr_assert_not(paste("x", "true LIMIT 5"));
    assert_contains(test_scope.error.message, "LIMIT in @query");
}

Test(job_substitute, leaves_values_to_be_bound) {
    parse("-- @arg v text\n-- @table t\nSELECT :v, :'v', :v:::type, CAST(:v AS :type), :\"other\", :batch");
    cr_assert(paste("v", "x"));
    cr_assert(
        job_substitute(&test_scope, &job, NULL, json_parse(&test_scope, "{\"type\": \"numeric(10,2)\"}")));
    assert_text(job.sections[SECTION_UPDATE].items->text,
                "SELECT :v, :'v', :v:: numeric(10,2), CAST(:v AS numeric(10,2)), :\"other\", :batch");
}
