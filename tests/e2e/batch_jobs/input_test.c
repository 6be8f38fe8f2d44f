#include "support/examples.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(input);

#define RAISES "-- @input raises (sku text, amount numeric)\n"
#define RAISE "UPDATE products SET price = price + amount FROM raises WHERE raises.sku = products.sku"
#define TABLE_JOB RAISES "-- @table products\n" RAISE " AND :batch;\n"

#define assert_prices(expected)                                                                              \
    assert_db("SELECT string_agg(price::text, ' ' ORDER BY id) FROM products", expected)
#define assert_inputs(count)                                                                                 \
    assert_db("SELECT count(*) FROM pg_tables WHERE tablename LIKE 'input\\_%'", count)

// The application has a table with the input's name, which no job may read by mistake.
static void create_products(void) {
    db_exec("DROP TABLE IF EXISTS products, raises;"
            "CREATE TABLE products (id int PRIMARY KEY, sku text UNIQUE, price numeric);"
            "INSERT INTO products VALUES (1, 'a', 10), (2, 'b', 20), (3, 'c', 30), (4, E'd\\\\\\t\\n', 40);"
            "CREATE TABLE raises AS SELECT sku, 1000 AS amount FROM products");
}

static const char *file_argument(const char *name, const char *text) {
    return formatted("raises=%s", write_file(formatted("%s/%s", test_folder(), name), text));
}

static const char *usual_file(void) {
    return file_argument("raises.csv",
                         "Raises\r\n\r\nNote;Amount;SKU\r\nx;1,5;a\r\n;3;c\r\n;4;\"d\\\t\n\"\r\n");
}

Test(input, is_read_as_a_table_by_each_kind_of_job) {
    const char *const jobs[] = {
        TABLE_JOB "-- @verify\nSELECT id FROM products JOIN raises USING (sku) WHERE price = id * 10",
        RAISES RAISE,
        RAISES "-- @table raises\n" RAISE " AND :batch",
        RAISES "-- @key sku\n-- @query\nSELECT * FROM raises;\n"
               "-- @each\nUPDATE products SET price = price + :amount WHERE sku = :sku",
        RAISES "-- @table products\nUPDATE products SET price = price + r.amount FROM raises r, public.raises"
               " WHERE r.sku = products.sku AND public.raises.sku = r.sku AND :batch",
    };
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        const char *name = formatted("job%zu", i);
        create_products();
        write_job(name, jobs[i]);
        struct outcome rehearsal = enqueue(name, usual_file(), "--dry-run", "--json");
        assert_exit(rehearsal, 0);
        assert_contains(rehearsal.out, "\"rows_changed\":3");
        assert_prices("10 20 30 40");
        assert_exit(enqueue(name, usual_file(), "--inline", "--batch-size=2"), 0);
        assert_exit(enqueue(name, usual_file(), "--inline"), 0);
        assert_prices("11.5 20 33 44");
        if (i == 0)
            assert_exit(backfillctl("check", "job0", "--verify"), 0);
    }
    assert_inputs("1");
}

Test(input, names_a_run_by_its_content_and_needs_the_file_no_more) {
    create_products();
    write_job("raise", TABLE_JOB);
    const char *text = "sku,amount\na,1\n";
    assert_exit(enqueue("raise", file_argument("first.csv", text)), 0);
    const char *other = file_argument("first.csv", "sku,amount\nb,2\n");
    const char *copy = file_argument("copy.csv", text);
    assert_exit(backfillctl("check", "raise", copy), 1);
    start_worker();
    assert_exit(backfillctl("wait", "raise", copy), 0);
    assert_exit(enqueue("raise", copy, "--wait"), 0);
    assert_prices("11 20 30 40");
    assert_exit(backfillctl("check", "raise", other), 1);
    assert_exit(enqueue("raise", other, "--wait"), 0);
    assert_prices("11 22 30 40");

    const char *sum = child_run("sha256sum", strchr(copy, '=') + 1).out;
    const char *digest = formatted("raises=sha256:%.16s", sum);
    assert_exit(backfillctl("check", "raise", digest), 0);
    assert_refused(enqueue("raise", digest, "--again"), 2, "needs the file itself");
    assert_refused(enqueue("raise"), 2, "needs the argument raises");
    assert_inputs("0");
}

Test(input, starts_nothing_for_a_bad_value) {
    create_products();
    write_job("raise", "-- @input raises (sku varchar(3) PRIMARY KEY, amount int, since date)\n"
                       "-- @table products\n" RAISE " AND :batch");
    const char *const cases[][2] = {
        {"b,2,01/02/2024", "bad.csv, line 6: \"01/02/2024\" in column since is ambiguous"},
        {"b,2,2024-02-30", "bad.csv, line 6: in column since: date/time field value out of range"},
        {"b,2.5,", "bad.csv, line 6: in column amount: invalid input syntax"},
        {"long,2,", "bad.csv, line 6: in column sku: value too long"},
        {"c,2,", "bad.csv, line 6: duplicate key"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *text = formatted("sku,amount,since\n\"a\n\",1,\n\nc,1,\n%s\nd,1,\n", cases[i][0]);
        assert_refused(enqueue("raise", file_argument("bad.csv", text), "--inline"), 2, cases[i][1]);
    }
    assert_refused(enqueue("raise", "raises=missing.csv"), 2, "missing.csv: cannot read it");
    assert_db("SELECT to_regclass('backfill.runs') IS NULL", "t");
    assert_prices("10 20 30 40");
}

Test(input, stays_for_retry_and_undo_until_it_is_pruned) {
    create_products();
    db_exec("ALTER TABLE products ADD CONSTRAINT not_yet CHECK (price <> 33)");
    write_job("raise", "-- @undo\n" TABLE_JOB);
    assert_exit(enqueue("raise", usual_file(), "--inline", "--batch-size=1", "--attempts=1"), 1);
    file_argument("raises.csv", "");
    db_exec("ALTER TABLE products DROP CONSTRAINT not_yet");
    write_job("raise",
              "-- @undo\n-- @input raises (sku text, amount int)\n-- @table products\n" RAISE " AND :batch");
    assert_refused(backfillctl("retry", "raise", "--reload"), 2, "no file that was read by this @input line");
    write_job("raise", "-- @undo\n" TABLE_JOB);
    assert_exit(backfillctl("retry", "raise", "--reload", "--inline"), 0);
    assert_prices("11.5 20 33 44");
    assert_exit(backfillctl("undo", "raise", "--inline"), 0);
    assert_prices("10 20 30 40");
    assert_inputs("1");
    assert_exit(backfillctl("prune", "--older-than=0s", "--yes"), 0);
    assert_inputs("0");
}

Test(input, serves_a_job_test) {
    create_products();
    write_job("raise", TABLE_JOB);
    write_job("raise.test",
              formatted("-- @run %s\nSELECT sum(price) FROM products;\n-- => 108.5\n", usual_file()));
    assert_exit(backfillctl("test", "raise"), 0);
    assert_prices("10 20 30 40");
}

Test(input, two_of_them_serve_each_schema) {
    create_products();
    db_exec("CREATE SCHEMA shop; CREATE TABLE shop.products (LIKE products INCLUDING ALL);"
            "INSERT INTO shop.products TABLE products");
    write_job("raise", RAISES "-- @input spared (sku text)\n-- @schemas\nVALUES ('public'), ('shop');\n"
                              "-- @update\n" RAISE " AND products.sku NOT IN (TABLE spared)");
    const char *spared = write_file(formatted("%s/spared.csv", test_folder()), "sku\nc\n");
    assert_exit(enqueue("raise", usual_file(), formatted("spared=%s", spared), "--inline"), 0);
    assert_prices("11.5 20 30 44");
    assert_db("SELECT sum(price) FROM shop.products", "105.5");
    assert_inputs("0");
}
