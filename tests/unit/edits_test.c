#include "planner/edits.h"
#include "support/check.h"

static const struct statement *parsed(const char *sql) {
    struct statements statements;
    cr_assert(statements_read(&test_scope, "job.sql", 1, sql, &statements));
    return statements.items;
}

// The first of these that holds.
static const char *kind_of_edit(const struct statement *old, const struct statement *edited) {
    if (edit_is_none(old, edited))
        return "none";
    if (edit_adds_nothing(&test_scope, old, edited))
        return "adds nothing";
    if (edit_may_be_rename(&test_scope, old, edited))
        return "may be a rename";
    return edit_adds_column(&test_scope, old, edited) ? "adds a column" : "may add rows";
}

Test(edits, tell_whether_a_job_may_now_do_more) {
    static const char update[] = "UPDATE t SET a = 1 WHERE b = 'x' AND c";
    static const char insert[] = "INSERT INTO t SELECT a FROM s WHERE b LIMIT 5";
    static const char merge[] = "MERGE INTO t USING s ON b WHEN MATCHED AND c THEN UPDATE SET a = 1";
    static const char *const examples[][3] = {
        {update, "update T set a=1 /* why */\nwhere b = 'x' and c", "none"},
        {update, "UPDATE t SET a = 2 WHERE c AND d AND b = 'x'", "adds nothing"},
        {update, "UPDATE t SET a = 1 WHERE b = 'X' AND c", "may add rows"},
        {update, "UPDATE t SET a = 1 WHERE b = 'x'", "may add rows"},
        {update, "UPDATE t SET a = 1 WHERE b = 'x' AND c OR d", "may add rows"},
        {update, "UPDATE t SET a = 1 WHERE b = 'x' AND true", "may add rows"},
        {update, "UPDATE t SET a = 1 FROM s WHERE b = 'x' AND c", "may add rows"},
        {update, "DELETE FROM t WHERE b = 'x' AND c", "may add rows"},
        {update, "UPDATE u SET e = 1 WHERE f = 'x' AND c", "may be a rename"},
        {update, "UPDATE t SET a = 1, e = 1 WHERE b = 'x' AND c", "adds a column"},
        {insert, "INSERT INTO t SELECT a + 1 FROM s WHERE b LIMIT 5", "adds nothing"},
        {insert, "INSERT INTO t SELECT a FROM s WHERE b LIMIT 6", "may add rows"},
        {merge, "MERGE INTO t USING s ON b WHEN MATCHED AND c THEN UPDATE SET a = 2", "adds nothing"},
        {merge, "MERGE INTO t USING s ON b WHEN MATCHED THEN UPDATE SET a = 1", "may add rows"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        const char *kind = kind_of_edit(parsed(examples[i][0]), parsed(examples[i][1]));
        cr_expect(text_equal(kind, examples[i][2]), "%s\n  is: %s", examples[i][1], kind);
    }
    cr_assert(edit_is_none(NULL, NULL));
    cr_assert_not(edit_is_none(parsed(update), NULL));
}
