#include "support/examples.h"
#include "support/fixture.h"

static void start_shop(void) {
    fixture_start();
    load_examples();
}

TestSuite(built_in, .init = start_shop, .fini = fixture_stop);

#define assert_changes(rows, job, ...)                                                                       \
    do {                                                                                                     \
        assert_exit(enqueue(job, __VA_ARGS__, "--inline", "--again"), 0);                                    \
        assert_status(job, "rows_changed", rows);                                                            \
    } while (0)

Test(built_in, fill_column_fills_nulls_unless_told_to_overwrite) {
    const char *value = "value=it's; -- :batch";
    db_exec("UPDATE customers SET full_name = 'kept' WHERE id = 7");
    run_with_kill("customers WHERE id = 220", "fill_column", "table=customers", "column=full_name", value);
    assert_db("SELECT full_name, count(*) FROM customers GROUP BY 1 ORDER BY 2",
              "kept|1\nit's; -- :batch|499");
    assert_changes("1", "fill_column", "table=customers", "column=full_name", value, "overwrite=yes");
}

Test(built_in, fill_column_takes_any_name_and_type_and_never_cuts_a_value) {
    db_exec("CREATE SCHEMA \"Sales\"; CREATE TABLE \"Sales\".\"Order\" (id int PRIMARY KEY, \"A b\" json, "
            "price numeric(5, 1), code varchar(2)); INSERT INTO \"Sales\".\"Order\" VALUES (1)");
    const char *table = "table=Sales.Order";
    for (const char **rows = WORDS("1", "0"); *rows; rows++) {
        assert_changes(*rows, "fill_column", table, "column=A b", "value={\"a\": 1}", "overwrite=true");
        assert_changes(*rows, "fill_column", table, "column=price", "value=1.26", "overwrite=true");
    }
    assert_refused(enqueue("fill_column", table, "column=price", "value=cheap"), 2, "cheap");
    assert_refused(enqueue("fill_column", table, "column=prize", "value=1"), 2, "prize");
    assert_refused(enqueue("fill_column", table, "column=price"), 2, "value");
    cr_assert_neq(enqueue("fill_column", table, "column=code", "value=long", "--inline").code, 0);
    assert_db("TABLE \"Sales\".\"Order\"", "1|{\"a\": 1}|1.3|");
}

Test(built_in, no_job_cuts_a_value_to_fit_name_or_char) {
    db_exec(
        "CREATE DOMAIN letter AS \"char\";"
        "CREATE TABLE short (id int PRIMARY KEY, a name, b letter, c name[], d \"char\"[], word text, list text[]);"
        "INSERT INTO short VALUES (1, NULL, NULL, NULL, NULL, repeat('x', 64), ARRAY[repeat('x', 64)])");
    const char *long_text = db_value("SELECT word FROM short");
    const struct {
        const char *column, *source, *too_long, *fitting;
    } cases[] = {{"a", "word", long_text, long_text + 1},
                 {"b", "word", "xy", "x"},
                 {"c", "list", formatted("{%s}", long_text), "{x, y}"},
                 {"d", "list", "{x,yz}", "{x,y}"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *column = formatted("column=%s", cases[i].column);
        const char *too_long = formatted("value=%s", cases[i].too_long);
        assert_refused(enqueue("fill_column", "table=short", column, too_long, "--inline"), 2, "too long");
        assert_changes("1", "fill_column", "table=short", column, formatted("value=%s", cases[i].fitting));
        assert_refused(enqueue("delete_associated", "table=short", column, too_long, "--inline"), 2,
                       "too long");
        struct outcome copy = enqueue("copy_column", "table=short", formatted("from=%s", cases[i].source),
                                      formatted("to=%s", cases[i].column), "--inline");
        assert_exit(copy, 1);
        assert_contains(copy.out, "too long for the column");
    }
    assert_db("SELECT length(a), b, c, d FROM short", "63|x|{x,y}|{x,y}");
    assert_changes("1", "copy_column", "table=short", "from=b", "to=a");
    assert_changes("1", "copy_column", "table=short", "from=id", "to=b");
}

Test(built_in, copy_column_casts_and_copies_what_differs) {
    db_exec("ALTER TABLE customers ADD wide bigint; ALTER TABLE customers ALTER points DROP NOT NULL;"
            "UPDATE customers SET points = nullif(id, 9), wide = CASE WHEN id < 10 THEN id END");
    run_with_kill("customers WHERE id = 220", "copy_column", "table=customers", "from=points", "to=wide");
    assert_db("SELECT count(*) FROM customers WHERE wide IS DISTINCT FROM points", "0");
    assert_status("copy_column", "rows_changed", "492");
    assert_changes("0", "copy_column", "table=customers", "from=points", "to=wide");
    assert_changes("499", "copy_column", "table=customers", "from=points", "to=full_name");
}

Test(built_in, reset_counter_counts_children_and_none_as_zero) {
    db_exec("UPDATE customers SET points = 9 WHERE id = 450");
    run_with_kill("customers WHERE id = 220", "reset_counter", "table=customers", "column=points",
                  "child=orders", "child_column=customer_id");
    assert_db("SELECT points, count(*) FROM customers GROUP BY 1 ORDER BY 1", "0|100\n2|200\n3|200");
    assert_status("reset_counter", "rows_changed", "401");
}

Test(built_in, delete_orphans_keeps_null_references) {
    db_exec("ALTER TABLE pending_points ALTER customer_id DROP NOT NULL;"
            "UPDATE pending_points SET customer_id = nullif(-id, -10) WHERE id % 10 = 0");
    run_with_kill("pending_points WHERE id = 220", "delete_orphans", "table=pending_points",
                  "column=customer_id", "parent=customers");
    assert_db("SELECT count(*), count(customer_id), min(customer_id) FROM pending_points", "901|900|2");
}

Test(built_in, delete_orphans_takes_whole_branches_of_a_tree) {
    db_exec("CREATE TABLE tree (id int PRIMARY KEY, parent int);"
            "INSERT INTO tree VALUES (1, 2), (2, 3), (3, 99), (4, NULL), (5, 4), (6, 6)");
    assert_changes("3", "delete_orphans", "table=tree", "column=parent", "parent=tree", "--batch-size=1");
    assert_status("delete_orphans", "warnings", "[]");
    assert_db("SELECT array_agg(id ORDER BY id) FROM tree", "{4,5,6}");
    assert_refused(enqueue("delete_orphans", "table=tree", "column=parent", "parent=notices"), 2,
                   "references=COLUMN");
}

Test(built_in, delete_associated_deletes_one_owners_rows) {
    run_with_kill("orders WHERE id = 222", "delete_associated", "table=orders", "column=account_id",
                  "value=3");
    assert_db("SELECT count(*), bool_or(account_id = 3) FROM orders", "900|f");
}

Test(built_in, update_where_keeps_an_or_inside_the_batch) {
    run_with_kill("customers WHERE id = 220", "update_where", "table=customers", "set=points = points + 1",
                  "where=id <= 100 OR id > 200 -- not the middle");
    assert_db("SELECT points, count(*) FROM customers GROUP BY 1 ORDER BY 1", "0|100\n1|400");
}

Test(built_in, delete_where_deletes_what_matches_and_takes_only_a_condition) {
    for (const char **where =
             WORDS("where=true) OR (true", "where=true; SELECT 1", "where=", "where=missing");
         *where; where++)
        assert_exit(enqueue("delete_where", "table=orders", *where), 2);
    run_with_kill("orders WHERE id = 220", "delete_where", "table=orders", "where=placed_on < '2021-01-01'");
    assert_db("SELECT count(*), min(placed_on) FROM orders", "635|2021-01-01");
}

Test(built_in, sql_that_reads_its_own_table_gives_the_data_of_the_one_statement) {
    static const char *const cases[][2] = {
        {NULL, "id < (SELECT avg(id) FROM t)"},
        {NULL, "EXISTS (SELECT FROM t other WHERE other.id = t.id - 1)"},
        {"n = n + (SELECT max(n) FROM t)", "true"},
        {"n = other.n FROM t other", "other.id = t.id - 1"},
    };
    static const char fill[] = "TRUNCATE t; INSERT INTO t SELECT i, i FROM generate_series(1, 60) i";
    static const char data[] = "SELECT array_agg(t ORDER BY id) FROM t";
    db_exec("CREATE TABLE t (id int PRIMARY KEY, n int)");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *set = cases[i][0];
        const char *where = formatted("where=%s", cases[i][1]);
        const char *verb = set ? formatted("UPDATE t SET %s", set) : "DELETE FROM t";
        db_exec(formatted("%s; %s WHERE %s", fill, verb, cases[i][1]));
        const char *expected = db_value(data);
        db_exec(fill);
        for (int time = 0; time < 2; time++) {
            struct outcome run =
                set ? enqueue("update_where", "table=t", formatted("set=%s", set), where, "--inline",
                              "--batch-size=7")
                    : enqueue("delete_where", "table=t", where, "--inline", "--batch-size=7");
            assert_exit(run, 0);
            assert_db(data, expected);
            assert_lacks(run.err, "warning");
        }
    }
}

Test(built_in, what_plain_sql_refuses_is_refused) {
    db_exec("CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t SELECT generate_series(1, 20);"
            "CREATE RULE kept AS ON DELETE TO t DO ALSO NOTIFY gone");
    struct outcome run = enqueue("delete_where", "table=t", "where=id > 5", "--inline", "--batch-size=7");
    assert_refused(run, 2, "a rule on t");
    assert_db("SELECT count(*) FROM t", "20");
}
