#include "job/input.h"
#include "support/check.h"

#define DECLARED "-- @input m (id int, v numeric(9, 2), w text)\n-- @key id\n-- @each\nSELECT 1;\n-- @query\n"

// The query with its words one space apart and "#" for the input's table; or the error.
static const char *marked(const char *query) {
    struct job job;
    if (!job_parse(&test_scope, "j", "j.sql", formatted(DECLARED "%s", query), false, &job))
        return test_scope.error.message;
    const struct statement *statement = job.sections[SECTION_QUERY].items;
    struct text text = {.scope = &test_scope};
    for (size_t i = 0; i < statement->count; i++) {
        text_separate(&text, " ");
        if (text_equal(statement->tokens[i].name, job.inputs->placeholder))
            text_add(&text, "#");
        else
            text_add(&text, statement_slice(&test_scope, statement, i, i + 1));
    }
    return text_string(&text);
}

Test(job_input, marks_its_name_where_it_is_a_table) {
    const char *const cases[][2] = {
        {"SELECT m.id, m FROM m", "SELECT m . id , m FROM # AS m"},
        {"SELECT 1 FROM M x, \"m\" AS y, public.m, m.t", "SELECT 1 FROM # x , # AS y , public . m , m . t"},
        {"SELECT 1 FROM t m JOIN u USING (m), ONLY m z", "SELECT 1 FROM t m JOIN u USING ( m ) , ONLY # z"},
        {"SELECT 1 FROM (m LEFT JOIN t ON a), m(1)", "SELECT 1 FROM ( # AS m LEFT JOIN t ON a ) , m ( 1 )"},
        {"SELECT 1 FROM t JOIN u ON CASE WHEN a THEN b END, m", "END , # AS m"},
        {"SELECT 1 FROM t WHERE a IN (TABLE m) ORDER BY a, m", "IN ( TABLE # ) ORDER BY a , m"},
        {"SELECT extract(day FROM m), a IS DISTINCT FROM m", "( day FROM m ) , a IS DISTINCT FROM m"},
        {"SELECT 1 FROM (SELECT a, m FROM m WHERE b) s", "( SELECT a , m FROM # AS m WHERE b ) s"},
        {"WITH m AS (SELECT 1) TABLE m", "j.sql:6: \"m\" is the job's @input, so a WITH item needs"},
        {"WITH a AS (DELETE FROM m) SELECT", "which it can only read"},
        {"WITH a AS (UPDATE ONLY m SET v = 1) SELECT", "which it can only read"},
        {"INSERT INTO m VALUES (1)", "which it can only read"},
        {"DO $$BEGIN PERFORM FROM M; END$$", "which a DO block cannot see"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_contains(marked(cases[i][0]), cases[i][1]);
}

Test(job_input, knows_the_columns_that_are_searched) {
    struct job job;
    cr_assert(
        job_parse(&test_scope, "j", "j.sql", DECLARED "SELECT v FROM t JOIN m ON m.w = t.w", false, &job));
    assert_text(strings_join(&test_scope, job.inputs->searched, ","), "id,w");
}

Test(job_input, refuses_a_bad_declaration) {
    for (const char **line = WORDS("m", "m ()", "m (a)", "m (a int,)", "m (a int) x (b int)",
                                   "m (a int REFERENCES t)", "m (a :type)", "s.m (a int)");
         *line; line++) {
        struct job job;
        cr_assert_not(job_parse(&test_scope, "j", "j.sql", formatted("-- @input %s\n", *line), false, &job));
        assert_contains(test_scope.error.message, "j.sql:1: @input takes NAME (COLUMN TYPE, ...)");
    }
}
