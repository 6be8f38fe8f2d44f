// Keys travel as text, and must read back as the same place in the order for every type and session setting.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(key_types);

struct sample {
    const char *type, *values; // the values in SQL, separated by commas
};

// With one row a batch, every value is a bound. The second table has it as both ends of a composite key.
static void walk_each(const struct sample *samples, size_t count) {
    for (const struct sample *sample = samples; sample < samples + count; sample++) {
        db_exec(
            formatted("DROP TABLE IF EXISTS t, pairs; CREATE TABLE t (k %s PRIMARY KEY, n int DEFAULT 0);"
                      "INSERT INTO t (k) VALUES %s;"
                      "CREATE TABLE pairs AS SELECT a.k AS a, b.k AS b, 0 AS n FROM t a, (TABLE t LIMIT 2) b;"
                      "ALTER TABLE pairs ADD PRIMARY KEY (a, b)",
                      sample->type, sample->values));
        const char *const tables[] = {"t", "pairs"};
        for (size_t i = 0; i < COUNT_OF(tables); i++) {
            write_bump_job(tables[i], "");
            struct outcome run = bump_inline("--again", i ? "--batch-size=3" : "--batch-size=1");
            cr_assert(run.code == 0 && text_equal(counter_values(tables[i]), "1"), "%s in %s: n is %s\n%s%s",
                      sample->type, tables[i], counter_values(tables[i]), run.out, run.err);
        }
    }
}

Test(key_types, numbers) {
    db_exec("ALTER DATABASE postgres SET extra_float_digits = -10");
    const struct sample samples[] = {
        {"bigint", "(-9223372036854775808), (-1), (0), (9223372036854775807)"},
        {"numeric", "(-1e400), (1.0), (1.00000000000000000000000001), (1e400), (1e401), ('NaN')"},
        {"float8", "('-Infinity'), ('-0'), (5e-324), (0.3), (0.30000000000000004), ('Infinity'), ('NaN')"},
        {"real", "(0.1), (0.10000001), (16777216), (3.4e38)"},
    };
    walk_each(samples, COUNT_OF(samples));
}

static void needs_icu(void) {
    if (text_equal(db_value("SELECT count(*) FROM pg_collation WHERE collname = 'sv-x-icu'"), "0"))
        cr_skip_test("needs a PostgreSQL that was built with ICU");
}

Test(key_types, texts) {
    needs_icu();
    db_exec("CREATE EXTENSION citext; ALTER DATABASE postgres SET standard_conforming_strings = off");
    const struct sample samples[] = {
        {"text COLLATE \"sv-x-icu\"",
         "(''), (' '), ('a'), ('B'), ('ä'), ('z'), ('NULL'), (''''), ('\\'), ('\"'), (E'a\\nb'), (':batch'), ('😀')"},
        {"citext", "('a'), ('B'), ('c'), ('D')"},
        {"char(3)", "('a'), ('ab'), ('abc'), (' a')"},
    };
    walk_each(samples, COUNT_OF(samples));
}

Test(key_types, times_under_odd_settings) {
    db_exec(
        "ALTER DATABASE postgres SET DateStyle = 'SQL, DMY'; ALTER DATABASE postgres SET TimeZone = 'Asia/Kolkata';"
        "ALTER DATABASE postgres SET IntervalStyle = sql_standard");
    const struct sample samples[] = {
        {"timestamptz", "('-infinity'), ('0044-03-15 BC'), ('1850-01-02'), ('2024-01-02 00:00:00.000001'),"
                        " ('2024-01-02 00:00:00.000002'), ('2024-02-01'), ('infinity')"},
        {"date", "('2024-01-02'), ('2024-02-01'), ('2024-01-13'), ('infinity')"},
        {"interval", "('-1 day +2 hours'), ('-1 day -2 hours'), ('1 month -1 day'), ('1 microsecond')"},
    };
    walk_each(samples, COUNT_OF(samples));
}

Test(key_types, bytes_and_addresses) {
    db_exec("ALTER DATABASE postgres SET bytea_output = escape");
    const struct sample samples[] = {
        {"bytea", "(''), ('\\x00'), ('\\x0000'), ('\\x5c'), ('\\xff')"},
        {"uuid", "(repeat('0', 32)::uuid), (repeat('f', 32)::uuid), (md5('a')::uuid), (md5('b')::uuid)"},
        {"inet", "('10.0.0.0/8'), ('10.0.0.0'), ('9.0.0.1'), ('::1')"},
        {"bit(3)", "('000'), ('001'), ('110')"},
    };
    walk_each(samples, COUNT_OF(samples));
}

Test(key_types, arrays_enums_domains_and_records) {
    db_exec(
        "CREATE SCHEMA \"Odd\"; CREATE TYPE \"Odd\".mood AS ENUM ('sad', 'fine', 'NULL', 'happy');"
        "CREATE DOMAIN code AS varchar(4) NOT NULL CHECK (VALUE <> ''); CREATE TYPE pair AS (a int, b text)");
    const struct sample samples[] = {
        {"text[]", "('{}'), ('{NULL}'), ('{\"NULL\"}'), ('{a,\"b,c\"}'), ('{{a},{b}}'), ('[0:0]={a}')"},
        {"\"Odd\".mood", "('happy'), ('sad'), ('NULL'), ('fine')"},
        {"code", "('a'), ('abcd'), ('b')"},
        {"pair", "('(1,a)'), ('(1,)'), ('(,)'), ('(2,\"\")')"},
    };
    walk_each(samples, COUNT_OF(samples));
}

Test(key_types, equal_keys_with_different_texts) {
    needs_icu();
    db_exec(
        "CREATE COLLATION caseless (provider = icu, locale = 'und-u-ks-level2', deterministic = false);"
        "CREATE TABLE t (a text COLLATE caseless, b numeric, n int DEFAULT 0); CREATE INDEX ON t (a, b);"
        "INSERT INTO t SELECT a, b FROM unnest('{a,A,b,B}'::text[]) a, unnest('{1,1.0,2.00,2,3}'::numeric[]) b");
    write_bump_job("t", "-- @key a, b");
    assert_exit(bump_inline("--batch-size=1"), 0);
    assert_bumped("t");

    db_exec("UPDATE t SET n = 0");
    write_job("bump", "-- @table t\n-- @key b\n-- @tenants\nSELECT a FROM t WHERE b = 3;\n-- @update\n"
                      "UPDATE t SET n = n + 1 WHERE a = :a AND :batch");
    assert_exit(bump_inline("--again"), 0);
    assert_bumped("t");
}

// Without its own operators citext is compared as text, but still sorted as citext.
Test(key_types, a_type_whose_operators_are_out_of_sight_is_refused) {
    db_exec("CREATE SCHEMA extensions; CREATE EXTENSION citext SCHEMA extensions;"
            "CREATE DOMAIN email AS extensions.citext; CREATE TABLE t (k email PRIMARY KEY, n int DEFAULT 0);"
            "INSERT INTO t VALUES ('a'), ('B'), ('c'), ('D')");
    write_bump_job("t", "");
    assert_refused(bump_inline("--batch-size=1"), 2, "add extensions to the search_path");
    db_exec("ALTER DATABASE postgres SET search_path = public, extensions");
    assert_exit(bump_inline("--batch-size=1"), 0);
    assert_bumped("t");
}

Test(key_types, workers_use_the_search_path_and_keys_of_enqueue) {
    db_exec("CREATE SCHEMA \"My App\"; CREATE TABLE t (k timestamptz PRIMARY KEY, n int DEFAULT 0);"
            "INSERT INTO t SELECT generate_series('2024-10-26'::timestamptz, '2024-10-28', '10 minutes');"
            "CREATE TABLE \"My App\".t (LIKE t INCLUDING ALL); INSERT INTO \"My App\".t TABLE t");
    write_bump_job("t", "");
    setenv("PGOPTIONS", "-c search_path=\"My\\ App\" -c DateStyle=German", 1);
    assert_exit(enqueue("bump", "--batch-size=3"), 0);
    setenv("PGOPTIONS", "-c DateStyle=SQL,MDY -c TimeZone=Europe/Dublin", 1);
    start_worker();
    setenv("PGOPTIONS", "-c DateStyle=Postgres,DMY -c TimeZone=Pacific/Chatham", 1);
    start_worker();
    setenv("PGOPTIONS", "-c search_path=\"My\\ App\"", 1);
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("\"My App\".t");
    assert_no_row_changed("public.t");
}

Test(key_types, placeholders_compare_as_their_columns_do) {
    needs_icu();
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, icu text COLLATE \"sv-x-icu\", c text COLLATE \"C\", seen text);"
        "INSERT INTO t VALUES (1, 'a', 'a');"
        "CREATE PROCEDURE note(text) LANGUAGE sql AS 'UPDATE t SET seen = $1'");
    static const char each[] = "-- @query\nSELECT id, icu, c, ARRAY[c] AS list FROM t;\n-- @each\n";
    static const char tenants[] = "-- @table t\n-- @tenants\nSELECT icu, c FROM t;\n-- @update\n";
    static const char *const cases[][3] = {
        {each, "UPDATE t SET seen = :icu < 'B' WHERE id = :id", "true"},
        {each, "UPDATE t SET seen = :icu < 'B' COLLATE \"C\" WHERE id = :id", "false"},
        {each, "UPDATE t SET seen = concat(:icu < 'B', :c < 'B', :icu || :c) WHERE c = ANY (:list)", "tfaa"},
        {each, "CALL note((:icu < 'B')::text)", "true"},
        {tenants, "UPDATE t SET seen = concat(:icu < 'B', :c < 'B') WHERE icu = :icu AND :batch", "tf"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_job("bump", formatted("%s%s", cases[i][0], cases[i][1]));
        assert_exit(bump_inline("--again"), 0);
        assert_db("SELECT seen FROM t", cases[i][2]);
    }
}
