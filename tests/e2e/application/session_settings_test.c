// A job means what it means in the session that enqueued it.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(session_settings);

// Gives the value in a session that has `settings`, as psql would.
static const char *value_under(const char *settings, const char *sql) {
    return value_at(fixture.postgres->url, formatted("%s; %s", settings, sql));
}

Test(session_settings, a_worker_runs_a_job_under_its_enqueuers_settings) {
    static const char values[] =
        "'2024-01-01 00:00'::timestamptz, '03/04/2020'::date, date '2020-04-03'::text,"
        " '-1 2:00:00'::interval, (0.1::float8 + 0.2)::text, '\\x41'::bytea::text,"
        " current_setting('app.actor')";
    db_exec("CREATE TABLE t (id int PRIMARY KEY, at timestamptz, day date, day_text text, span interval,"
            " sum text, bytes text, actor text); INSERT INTO t VALUES (1), (2)");
    write_job(
        "fill",
        formatted(
            "-- @table t\nUPDATE t SET (at, day, day_text, span, sum, bytes, actor) = (%s) WHERE :batch",
            values));
    setenv("PGTZ", "Asia/Tokyo", 1);
    start_worker();
    setenv("PGTZ", "America/New_York", 1);
    setenv(
        "PGOPTIONS",
        "-c DateStyle=SQL,DMY -c IntervalStyle=sql_standard -c extra_float_digits=0 -c bytea_output=escape -c app.actor=me",
        1);
    assert_exit(enqueue("fill", "--wait"), 0);
    const char *same =
        formatted("SELECT bool_and((at, day, day_text, span, sum, bytes, actor) = (%s)) FROM t", values);
    assert_text(value_at(fixture.postgres->url, same), "t");
    assert_db("SELECT DISTINCT day_text, sum, bytes FROM t", "03/04/2020|0.3|A");
}

// Kolkata's abbreviation reads back as Israel's, and a float without its last digits is another float.
Test(session_settings, keys_read_back_exactly_under_styles_that_lose_them) {
    db_exec(
        "CREATE TABLE times (id timestamptz PRIMARY KEY, n int DEFAULT 0, shown text);"
        " INSERT INTO times SELECT timestamptz '2020-01-01' + i * interval '1 min' FROM generate_series(1, 300) i;"
        " CREATE TABLE floats (id float8 PRIMARY KEY, n int DEFAULT 0);"
        " INSERT INTO floats SELECT 1 + i * 2.3e-16::float8 FROM generate_series(1, 300) i");
    setenv("PGOPTIONS", "-c DateStyle=SQL,DMY -c TimeZone=Asia/Kolkata -c extra_float_digits=-3", 1);
    write_job("by_query", "-- @query\nSELECT id, id::text AS shown FROM times;\n"
                          "-- @each\nUPDATE times SET n = n + 1, shown = :shown WHERE id = :id");
    write_bump_job("floats", "");
    assert_exit(enqueue("by_query", "--inline", "--batch-size=7"), 0);
    assert_exit(bump_inline("--batch-size=7"), 0);
    assert_each_row_once("times");
    assert_each_row_once("floats");
    assert_text(value_under("SET DateStyle = 'SQL, DMY'; SET TimeZone = 'Asia/Kolkata'",
                            "SELECT bool_and(shown = id::text) FROM times"),
                "t");
}

Test(session_settings, a_tenant_reads_back_exactly_under_styles_that_lose_it) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, n int DEFAULT 0, at timestamptz); INSERT INTO t"
        " SELECT i, 0, timestamptz '2020-01-01' + i % 3 * interval '1 min' FROM generate_series(1, 30) i");
    setenv("PGOPTIONS", "-c DateStyle=SQL,DMY -c TimeZone=Asia/Kolkata", 1);
    write_job("by_moment", "-- @table t\n-- @tenants\nSELECT DISTINCT at AS moment FROM t;\n"
                           "-- @update\nUPDATE t SET n = n + 1 WHERE :batch AND at = :moment");
    assert_exit(enqueue("by_moment", "--inline"), 0);
    assert_each_row_once("t");
}

Test(session_settings, the_applications_settings_are_found_wherever_they_are_read) {
    needs_postgres(>= 14);
    counters_create(10);
    db_exec("CREATE VIEW mine AS SELECT id FROM counters WHERE current_setting('app.view', true) = 'on';"
            " CREATE FUNCTION step() RETURNS int STABLE RETURN current_setting('app.step', true)::int;"
            " CREATE FUNCTION drop_it() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';"
            " CREATE TRIGGER guard BEFORE UPDATE ON counters FOR EACH ROW"
            " WHEN (current_setting('app.open', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION drop_it()");
    write_job("bump",
              "-- @table counters\nUPDATE counters SET n = n + step() WHERE id IN (TABLE mine) AND :batch");
    start_worker();
    setenv("PGOPTIONS", "-c app.view=on -c app.step=1 -c app.open=on", 1);
    assert_exit(enqueue("bump", "--wait"), 0);
    assert_each_row_once("counters");
}

// Without its second argument current_setting would have failed, so only the worker's value can be meant.
Test(session_settings, a_setting_of_the_workers_role_does_not_stand_in_for_the_sessions) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, seen text); INSERT INTO t VALUES (1);"
        " CREATE ROLE w LOGIN SUPERUSER; ALTER DATABASE postgres SET app.zone = 'a=b';"
        " ALTER ROLE w SET app.who = 'w'; ALTER ROLE w SET app.zone = 'w'; ALTER ROLE w SET app.needed = 'w'");
    write_job("look", "UPDATE t SET seen = concat_ws('|', current_setting('app.who', true),"
                      " current_setting('app.zone'), current_setting('app.needed'),"
                      " current_setting('app.none', true) IS NULL)");
    start_worker("--database-url", postgres_url(fixture.postgres->port, "w", "postgres"));
    assert_exit(enqueue("look", "--wait"), 0);
    assert_db("SELECT seen FROM t", "|a=b|w|t");
}

Test(session_settings, our_schema_hides_no_table_of_the_application) {
    db_exec(
        "CREATE ROLE backfill LOGIN; CREATE SCHEMA backfill AUTHORIZATION backfill;"
        " CREATE TABLE runs (id int PRIMARY KEY, error text); INSERT INTO runs SELECT generate_series(1, 100);"
        " GRANT ALL ON runs TO backfill");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "backfill", "postgres"), 1);
    assert_exit(enqueue("fill_column", "table=runs", "column=error", "value=none", "--inline"), 0);
    assert_db("SELECT count(error) FROM public.runs", "100");
    assert_db("SELECT count(error) FROM backfill.runs", "0");
}

Test(session_settings, a_jobs_own_search_path_decides_what_is_walked) {
    db_exec("CREATE TABLE users (id int PRIMARY KEY, n int DEFAULT 0); INSERT INTO users VALUES (1);"
            " CREATE SCHEMA app; CREATE TABLE app.users (LIKE users INCLUDING ALL);"
            " INSERT INTO app.users SELECT generate_series(1, 500)");
    const char *const lines[] = {"SET LOCAL search_path = app",
                                 "SELECT set_config('search_path', 'app', true)"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        db_exec("UPDATE app.users SET n = 0");
        write_job("bump",
                  formatted("-- @table users\n%s;\nUPDATE users SET n = n + 1 WHERE :batch", lines[i]));
        assert_exit(bump_inline("--again"), 0);
        assert_each_row_once("app.users");
    }
    write_job("late",
              "-- @table users\nUPDATE users SET n = n + 1 WHERE :batch;\nSET LOCAL search_path = app;\n"
              "UPDATE users SET n = n + 1 WHERE :batch");
    struct outcome refused = enqueue("late", "--inline");
    assert_exit(refused, 2);
    assert_contains(refused.err, "late.sql:3: after this line users is another table");
    assert_no_row_changed("public.users");
}

Test(session_settings, undo_runs_under_the_jobs_own_settings) {
    counters_create(50);
    db_exec("CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''frozen''; END';"
            " CREATE TRIGGER guard BEFORE UPDATE ON counters FOR EACH ROW EXECUTE FUNCTION refuse()");
    const char *const jobs[][2] = {{"-- @table counters\n", ":batch"},
                                   {"-- @query\nSELECT id FROM counters;\n-- @update\n", "id = ANY(:keys)"}};
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        write_job("bump",
                  formatted("-- @undo n\n-- @attempts 1\n%sSET LOCAL session_replication_role = replica;\n"
                            "UPDATE counters SET n = n + 1 WHERE %s",
                            jobs[i][0], jobs[i][1]));
        assert_exit(bump_inline("--again"), 0);
        assert_each_row_once("counters");
        assert_exit(backfillctl("undo", "bump", "--inline"), 0);
        assert_no_row_changed("counters");
    }
}

Test(session_settings, a_role_that_a_job_sets_needs_no_right_to_our_tables) {
    counters_create(50);
    db_exec("ALTER TABLE counters ADD writer text; CREATE ROLE owner; GRANT ALL ON counters TO owner");
    write_job(
        "bump",
        "-- @table counters\nSET LOCAL ROLE owner;\nUPDATE counters SET writer = current_user WHERE :batch");
    assert_exit(bump_inline("--attempts=1"), 0);
    assert_db("SELECT DISTINCT writer FROM counters", "owner");
}

static void write_leaking_job(void) {
    counters_create(10);
    db_exec(
        "CREATE FUNCTION leak() RETURNS void LANGUAGE plpgsql AS $$BEGIN SET work_mem = '77MB';"
        " SET app.quiet = on; CREATE TEMP TABLE IF NOT EXISTS seen (what text); END$$; CREATE TABLE seen (what text)");
    write_job("leak", "-- @table counters\nSELECT leak();\nUPDATE counters SET n = n + 1 WHERE :batch");
}

#define LEFTOVERS                                                                                            \
    "concat_ws(' ', current_setting('work_mem'), nullif(current_setting('app.quiet', true), ''), to_regclass('pg_temp.seen'))"

Test(session_settings, what_one_job_sets_does_not_reach_the_next) {
    write_leaking_job();
    write_job("look", "-- @table counters\nINSERT INTO seen SELECT " LEFTOVERS " FROM counters WHERE :batch");
    start_worker("--concurrency", "1");
    assert_exit(enqueue("leak", "--wait"), 0);
    assert_exit(enqueue("look", "--wait"), 0);
    assert_db("SELECT DISTINCT what FROM seen", "4MB");
}

Test(session_settings, nor_the_application_behind_a_pooler) {
    write_leaking_job();
    const char *pooled = postgres_start_pgbouncer(fixture.postgres, 1);
    assert_exit(enqueue("leak", "--inline", "--database-url", pooled), 0);
    assert_each_row_once("counters");
    for (int i = 0; i < 5; i++)
        assert_text(value_at(pooled, "SELECT " LEFTOVERS), "4MB");
}

Test(session_settings, a_backslash_that_could_mean_two_things_is_refused) {
    counters_create(5);
    setenv("PGOPTIONS", "-c standard_conforming_strings=off", 1);
    write_job("bump", "-- @table counters\nUPDATE counters SET n = length('\\n') WHERE :batch");
    assert_contains(bump_inline().err, "write the string as E'...'");
    write_job("bump", "-- @table counters\nUPDATE counters SET n = length(E'\\n') WHERE :batch");
    assert_exit(bump_inline(), 0);
    assert_each_row_once("counters");
}
