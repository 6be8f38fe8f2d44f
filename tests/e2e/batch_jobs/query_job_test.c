#include "support/counters.h"
#include "support/examples.h"
#include "support/fixture.h"

SUITE_WITH_SERVERS(query_job);

Test(query_job, keys_survive_a_kill) {
    load_examples();
    run_with_kill("customers WHERE id = 220", "reward_buyers");
    assert_db("SELECT points, min(id), max(id) FROM customers GROUP BY 1 ORDER BY 1", "0|401|500\n10|1|400");
    assert_status("reward_buyers", "rows_changed", "400");
}

Test(query_job, rows_survive_a_kill) {
    load_examples();
    run_with_kill_during("customers WHERE id = 220", "UPDATE customers SET spent_cents = 0 WHERE id = 220",
                         "sum_spending");
    assert_db("SELECT id, spent_cents FROM customers WHERE spent_cents IS DISTINCT FROM "
              "(SELECT coalesce(sum(total_cents), 0) FROM orders WHERE customer_id = customers.id)",
              "220|0");
}

Test(query_job, each_survives_a_kill_between_its_statements) {
    load_examples();
    run_with_kill("customers WHERE id = 220", "fill_full_names");
    assert_db(
        "SELECT count(*), count(DISTINCT id) FROM customers JOIN notices ON customer_id = id "
        "WHERE full_name = first_name || ' ' || last_name AND body = 'We now address you as ' || full_name",
        "500|500");
    assert_db("SELECT count(*) FROM notices", "500");
}

#define BY_ROWS "-- @update\nUPDATE t SET n = n + 1 FROM :rows r WHERE r.id = t.id"
#define BY_EACH "-- @each\nUPDATE t SET n = n + 1 WHERE id = :id"

Test(query_job, ties_and_nulls_in_the_key_lose_no_row) {
    db_exec("CREATE TABLE t (id serial PRIMARY KEY, a int, b text, n int DEFAULT 0);"
            "INSERT INTO t (a, b) SELECT a, b FROM unnest('{1,7,7,7,NULL,NULL,9}'::int[]) a,"
            " unnest('{x,x,NULL,\"\"}'::text[]) b");
    for (const char **key = WORDS("a", "a, b"); *key; key++) {
        for (const char **update = WORDS(BY_ROWS, BY_EACH); *update; update++) {
            const char *source =
                formatted("-- @key %s\n-- @query\nSELECT id, a, b FROM t;\n%s", *key, *update);
            assert_exit(run_inline("bump", source, "--again", "--batch-size=2"), 0);
            assert_each_row_once("t");
            db_exec("UPDATE t SET n = 0");
        }
    }
}

Test(query_job, keys_take_ties_together_and_refuse_a_null) {
    const char *source = "-- @key a\n-- @query\nSELECT a FROM t;\n"
                         "-- @update\nUPDATE t SET n = n + 1 WHERE a = ANY(:keys)";
    db_exec("CREATE TABLE t (a int, n int DEFAULT 0); INSERT INTO t VALUES (1), (7), (7), (7), (9)");
    assert_exit(run_inline("ties", source, "--batch-size=2"), 0);
    assert_each_row_once("t");
    db_exec("INSERT INTO t VALUES (NULL)");
    assert_exit(run_inline("nulls", source), 1);
    assert_fails_with("nulls", "NULL");
}

Test(query_job, values_keep_their_types_nulls_and_exact_text) {
    db_exec(
        "ALTER DATABASE postgres SET DateStyle = 'SQL, DMY'; ALTER DATABASE postgres SET extra_float_digits = -5;"
        "ALTER DATABASE postgres SET TimeZone = 'Asia/Kolkata'; ALTER DATABASE postgres SET IntervalStyle = sql_standard;"
        "CREATE TYPE pair AS (one int, other text);"
        "CREATE TABLE source (id bigint PRIMARY KEY, t text, c char(3), x numeric, f float8, b bytea, j json,"
        " a text[], ts timestamptz, i interval, bits bit(3), p pair);"
        "CREATE TABLE target (LIKE source);"
        "INSERT INTO source VALUES (9007199254740993, E' a''b\"\\\\\\n{,} :id \U0001F600 ', 'ab', 1.500, 0.1::float8 + 0.2,"
        " '\\x00ff', '{\"b\": 1,  \"a\": 2}', '{{a,NULL},{\"NULL\",\"\"}}', '2020-02-01 03:04:05.678901+00',"
        " '-1 day +2 hours', '101', (1, 'a,b')),"
        " (2, 'NULL', '', 'NaN', '-0', '', 'null', '{}', 'infinity', '0', '000', (NULL, NULL));"
        "INSERT INTO source (id, t) VALUES (3, ''), (4, NULL)");
    for (const char **update = WORDS(
             "-- @update\nINSERT INTO target SELECT * FROM :rows",
             "-- @each\nINSERT INTO target VALUES (:id, :t, :c, :x, :f, :b, :j, :a, :ts, :i, :bits, :p)");
         *update; update++) {
        db_exec("TRUNCATE target");
        assert_exit(
            run_inline("copy", formatted("-- @key id\n-- @query\nTABLE source;\n%s", *update), "--again"), 0);
        assert_db("SELECT target::text FROM target ORDER BY id",
                  db_value("SELECT source::text FROM source ORDER BY id"));
    }
}

Test(query_job, for_update_locks_the_batch_and_no_more) {
    counters_create(5000);
    write_job("held", "-- @key id\n-- @query\nSELECT id FROM counters FOR UPDATE;\n"
                      "-- @update\nSELECT pg_advisory_xact_lock(1);\n"
                      "UPDATE counters SET n = n + 1 WHERE id = ANY(:keys)");
    db_exec("SELECT pg_advisory_lock(1)");
    child_start("enqueue", "held", "--inline", "--batch-size=10", "--lanes=1", "--lock-timeout=25s");
    await_lock_wait();
    assert_db("SELECT count(*), min(id) FROM (SELECT id FROM counters FOR UPDATE SKIP LOCKED) free",
              "4990|11");
}

Test(query_job, warns_of_a_plan_that_reads_everything_for_each_batch) {
    counters_create(200000);
    const char *update = "-- @update\nUPDATE counters SET n = n + 1 FROM :rows r WHERE r.id = counters.id";
    const char *sorted = "-- @key hash\n-- @query\nSELECT id, md5(id::text) AS hash FROM counters;\n";
    write_job("sorted", formatted("%s%s", sorted, update));
    write_job("stored", formatted("-- @snapshot\n%s%s", sorted, update));
    write_job("indexed", formatted("-- @key id\n-- @query\nSELECT id FROM counters;\n%s", update));
    assert_refused(enqueue("sorted"), 0, "@snapshot");
    for (const char **job = WORDS("stored", "indexed"); *job; job++) {
        struct outcome quiet = enqueue(*job);
        assert_exit(quiet, 0);
        assert_lacks(quiet.err, "@snapshot");
    }
}

Test(query_job, names_a_key_or_placeholder_that_the_query_lacks) {
    counters_create(3);
    const char *query =
        "-- @query\nSELECT id FROM counters;\n-- @each\nUPDATE counters SET n = 1 WHERE id = ";
    assert_refused(run_inline("key", formatted("-- @key other\n%s:id", query)), 2, "column \"other\"");
    assert_refused(run_inline("name", formatted("-- @key id\n%s:idd", query)), 2, "name.sql:5");
    assert_no_row_changed("counters");
}
