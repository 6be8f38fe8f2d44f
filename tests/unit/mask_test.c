#include "sql/mask.h"
#include "support/check.h"

static const char *without_spaces(const char *sql) {
    struct text text = {.scope = &test_scope};
    for (; *sql; sql++)
        if (*sql != ' ')
            text_add_bytes(&text, sql, 1);
    return text_string(&text);
}

static void check_examples(const char *const (*examples)[2], size_t count) {
    for (size_t i = 0; i < count; i++) {
        struct statements read;
        cr_assert(statements_read(&test_scope, "job.sql", 1, examples[i][0], &read));
        struct statement masked = statement_masked(&test_scope, read.items);
        cr_expect(text_equal(without_spaces(masked.text), without_spaces(examples[i][1])), "%s\n  is: %s",
                  examples[i][0], masked.text);
        cr_expect_eq(masked.count, read.items->count);
    }
}

Test(mask, strings_go_and_their_types_stay) {
    static const char *const examples[][2] = {
        {"SELECT 'a', E'b\\'', $x$c$x$, U&'d' /* e */, \"f\"", "SELECT NULL, NULL, NULL, NULL, \"f\""},
        {"SELECT B'1', X'f', N'a'", "SELECT B'', B'', N''"},
        {"SELECT date '2020-01-01', app.mood 'sad'", "SELECT NULL::date, NULL::app.mood"},
        {"SELECT timestamp(3) with time zone 'now'", "SELECT NULL::timestamp(2) with time zone"},
        {"SELECT double precision '1'", "SELECT NULL::double precision"},
        {"SELECT a AT TIME ZONE 'UTC' WHERE b LIKE 'c'", "SELECT a AT TIME ZONE NULL WHERE b LIKE NULL"},
        {"SELECT extract('year' FROM a) LIMIT '7'", "SELECT extract('$' FROM a) LIMIT '2'"},
    };
    check_examples(examples, COUNT_OF(examples));
}

Test(mask, numbers_keep_their_type_and_positions_their_value) {
    static const char *const examples[][2] = {
        {"SELECT 0, 1, 77, 3000000000, 4.5, 1e9, 99999999999999999999",
         "SELECT 0, 1, 2, 2222222222, 2.0, 2.0, 2.0"},
        {"SELECT a GROUP BY 3, ROLLUP (4) HAVING b > 5 ORDER BY 6, f(7) LIMIT 8",
         "SELECT a GROUP BY 3, ROLLUP (4) HAVING b > 2 ORDER BY 6, f(2) LIMIT 2"},
        {"SELECT DISTINCT ON (3) 4", "SELECT DISTINCT ON (3) 2"},
    };
    check_examples(examples, COUNT_OF(examples));
}

Test(mask, lists_of_constants_shrink) {
    static const char *const examples[][2] = {
        {"SELECT a IN (5, 6, 7, b, 8)", "SELECT a IN (2, 2, b)"},
        {"SELECT ARRAY['a', 'b', 'c']", "SELECT ARRAY[NULL, NULL]"},
        {"VALUES (5, 'a'), (6, 'b'), (7, 'c'), (8, f('d'))", "VALUES (2, NULL), (2, NULL), (2, f(NULL))"},
    };
    check_examples(examples, COUNT_OF(examples));
}
