// A job must not meet what it has itself written, in another lane or further along its key.
#include "support/fixture.h"
#include "support/programs.h"
#include "support/verdicts.h"

SUITE_WITH_SERVERS(own_writes);

#define assert_plan(job, member, expected)                                                                   \
    assert_db(formatted("SELECT plan->'%s' FROM backfill.runs WHERE job = '%s'", member, job), expected)

Test(own_writes, lanes_do_not_insert_the_same_missing_row) {
    db_exec("CREATE TABLE posts (id int PRIMARY KEY, tag text); CREATE TABLE tags (name text, post int);"
            "CREATE INDEX ON tags (name);"
            "INSERT INTO posts SELECT i, hashint4(i) & 4095 FROM generate_series(1, 8000) i");
    write_job("by_table", "-- @table posts\nINSERT INTO tags SELECT DISTINCT tag FROM posts"
                          " WHERE NOT EXISTS (SELECT FROM tags WHERE name = tag) AND :batch");
    write_job("by_query",
              "-- @query\nSELECT id, tag FROM posts;\n-- @each\n"
              "INSERT INTO tags SELECT :tag WHERE NOT EXISTS (SELECT FROM tags WHERE name = :tag)");
    start_worker();
    for (const char **job = WORDS("by_table", "by_query"); *job; job++) {
        db_exec("TRUNCATE tags");
        struct outcome run = enqueue(*job, "--wait", "--lanes=4", "--batch-size=100");
        assert_exit(run, 0);
        assert_lacks(run.err, "warning");
        assert_plan(*job, "one_lane", "true");
        assert_db("SELECT count(*) FROM tags", db_value("SELECT count(DISTINCT tag) FROM posts"));
    }
    write_job("by_key", "-- @table posts\nINSERT INTO tags SELECT tag, id FROM posts"
                        " WHERE NOT EXISTS (SELECT FROM tags WHERE post = id) AND :batch");
    assert_exit(enqueue("by_key", "--wait"), 0);
    assert_plan("by_key", "one_lane", "");
}

Test(own_writes, copies_are_not_copied) {
    verdicts_create_tables();
    static const struct verdict_case cases[] = {
        {SOUND, .job = "INSERT INTO t SELECT id + 1000, id FROM t WHERE :batch"},
        {PER_BATCH, "-- @table t\n-- @catch-up 1s\nINSERT INTO t SELECT -id FROM t WHERE id > 0 AND :batch",
         "met twice"},
        {REFUSED, "-- @table t\n-- @catch-up 1s\nINSERT INTO t SELECT id + 100 FROM t WHERE :batch",
         "met twice"},
    };
    verdicts_check(cases, COUNT_OF(cases));

    db_exec("CREATE TABLE prices (id uuid PRIMARY KEY DEFAULT gen_random_uuid(), year int);"
            "CREATE TABLE numbered (id serial PRIMARY KEY, year int); CREATE VIEW offers AS TABLE prices");
    const struct {
        const char *table, *job, *stores_rows;
    } jobs[] = {
        {"prices", "-- @table prices\nINSERT INTO prices (year) SELECT year + 1 FROM prices WHERE :batch",
         "true"},
        {"prices", "-- @table prices\nINSERT INTO offers (year) SELECT year + 1 FROM prices WHERE :batch",
         "true"},
        {"prices", "-- @query\nTABLE prices;\n-- @each\nINSERT INTO prices (year) VALUES (:year + 1)",
         "true"},
        {"numbered",
         "-- @table numbered\nINSERT INTO numbered (year) SELECT year + 1 FROM numbered WHERE :batch", ""},
    };
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        const char *name = formatted("copy%zu", i);
        db_exec(formatted("TRUNCATE %1$s; INSERT INTO %1$s (year) SELECT 1 FROM generate_series(1, 200)",
                          jobs[i].table));
        write_job(name, jobs[i].job);
        struct outcome run = enqueue(name, "--inline", "--batch-size=20");
        assert_exit(run, 0);
        assert_lacks(run.err, "warning");
        assert_db(formatted("SELECT year, count(*) FROM %s GROUP BY 1 ORDER BY 1", jobs[i].table),
                  "1|200\n2|200");
        assert_plan(name, "stores_rows", jobs[i].stores_rows);
    }
}

Test(own_writes, a_query_job_reads_fresh_values_for_its_stored_keys) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t SELECT i, 0 FROM generate_series(1, 20) i");
    write_job("upsert", "-- @query\nTABLE t;\n-- @update\nINSERT INTO t SELECT id, n FROM :rows"
                        " ON CONFLICT (id) DO UPDATE SET n = excluded.n");
    assert_exit(enqueue("upsert", "--inline"), 0);
    assert_plan("upsert", "stores_rows", "");

    write_job("copy", "-- @query\nTABLE t;\n-- @each\nUPDATE t SET n = :n + 1 WHERE id = :id;"
                      "INSERT INTO t VALUES (:id + 100, :n)");
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT FROM t WHERE id = 8 FOR UPDATE");
    struct child *run = child_start("enqueue", "copy", "--inline", "--batch-size=5", "--lanes=1");
    await_db("SELECT count(*) > 20 FROM t", "t");
    session_exec(application, "UPDATE t SET n = 50 WHERE id = 20; COMMIT");
    assert_exit(child_wait(run), 0);
    assert_plan("copy", "stores_rows", "true");
    assert_db("SELECT id, n FROM t WHERE n > 1 ORDER BY id", "20|51\n120|50");
}

Test(own_writes, a_key_that_is_no_key) {
    verdicts_create_tables();
    static const struct verdict_case cases[] = {
        {REFUSED,
         "-- @key above\n-- @query\nTABLE shown;\n-- @each\nUPDATE t SET parent = parent + 5 WHERE id = :id",
         "changes the key column \"parent\""},
        {REFUSED,
         "-- @key parent\n-- @query\nTABLE t;\n-- @each\nUPDATE shown SET above = above + 5 WHERE id = :id",
         "changes the key column \"parent\""},
        {REFUSED,
         "-- @table t\n-- @key parent\nUPDATE shown SET above = above + 5 WHERE id IN (SELECT id FROM t WHERE :batch)",
         "changes the key column \"parent\""},
        {REFUSED,
         "-- @key ctid\n-- @query\nSELECT ctid, id FROM t;\n-- @each\nUPDATE t SET n = n + 1 WHERE id = :id",
         "ctid"},
        {REFUSED,
         "-- @key k\n-- @query\nSELECT ctid::text AS k, id FROM t;\n-- @each\nDELETE FROM t WHERE id = :id",
         "ctid"},
        {SOUND,
         "-- @key k\n-- @query\nSELECT random() AS k, id FROM t;\n-- @each\nUPDATE t SET n = n + 1 WHERE id = :id",
         "UPDATE t SET n = 1"},
        {REFUSED,
         "-- @key k\n-- @query\nSELECT now() - parent * interval '1ms' AS k FROM t;\n-- @each\nINSERT INTO sink (tag) VALUES (:k)",
         "from the clock"},
        {REFUSED, "-- @table t\n-- @key ctid\nUPDATE t SET n = n + 1 WHERE :batch", "ctid"},
        {SOUND,
         "-- @key k\n-- @query\nSELECT id, id + n AS k FROM t;\n-- @each\nUPDATE t SET n = n + 9 WHERE id = :id",
         "UPDATE t SET n = 9"},
    };
    verdicts_check(cases, COUNT_OF(cases));
    assert_db("SELECT min(n), max(n) FROM t", "9|9");

    db_exec("ALTER TABLE t ADD place int GENERATED ALWAYS AS (id + n) STORED");
    write_job("generated",
              "-- @key place\n-- @query\nTABLE t;\n-- @each\nUPDATE t SET n = n + 9 WHERE id = :id");
    assert_exit(enqueue("generated", "--inline", "--batch-size=7"), 0);
    assert_db("SELECT min(n), max(n) FROM t", "18|18");

    db_exec(
        "CREATE FUNCTION lift() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN NEW.parent := NEW.parent + 3; RETURN NEW; END';"
        "CREATE TRIGGER lift BEFORE UPDATE ON t FOR EACH ROW EXECUTE FUNCTION lift()");
    write_job("lifted",
              "-- @key parent\n-- @query\nTABLE t;\n-- @each\nUPDATE t SET n = n + 1 WHERE id = :id");
    assert_exit(enqueue("lifted", "--inline", "--batch-size=7"), 0);
    assert_db("SELECT min(n), max(n) FROM t", "19|19");
}

Test(own_writes, not_null_that_is_not_valid_promises_nothing) {
    needs_postgres(>= 18);
    db_exec("CREATE TABLE t (id int, account int UNIQUE); CREATE TABLE done (id int);"
            "INSERT INTO t SELECT i, nullif(i, 3) FROM generate_series(1, 5) i;"
            "ALTER TABLE t ADD CONSTRAINT account_set NOT NULL account NOT VALID");
    write_job("by_table", "-- @table t\nINSERT INTO done SELECT id FROM t WHERE :batch");
    assert_refused(enqueue("by_table", "--inline"), 2, "no unique index on NOT NULL columns");
    write_job("by_query", "-- @key account\n-- @query\nTABLE t;\n-- @each\nINSERT INTO done VALUES (:id)");
    assert_exit(enqueue("by_query", "--inline"), 0);
    assert_db("SELECT count(*) FROM done", "5");
}

Test(own_writes, columns_that_a_procedure_or_a_foreign_key_sets) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, place int UNIQUE, n int DEFAULT 0,"
        " above int REFERENCES t (place) ON UPDATE CASCADE ON DELETE SET NULL);"
        "INSERT INTO t SELECT i, 100 * i, 0, 100 * i FROM generate_series(1, 30) i;"
        "CREATE PROCEDURE lift(wanted int) LANGUAGE sql AS 'UPDATE t SET place = place + 1001, n = n + 1 WHERE id = wanted'");
    write_job("called", "-- @key place\n-- @query\nTABLE t;\n-- @each\nCALL lift(:id)");
    write_job(
        "cascaded",
        "-- @key above\n-- @query\nTABLE t;\n-- @each\nUPDATE t SET place = place + 1001, n = n + 1 WHERE id = :id");
    assert_exit(enqueue("called", "--inline", "--batch-size=7"), 0);
    assert_exit(enqueue("cascaded", "--inline", "--batch-size=7"), 0);
    assert_db("SELECT min(n), max(n) FROM t", "2|2");
    write_job("pruned", "-- @table t\nDELETE FROM t WHERE above IS NOT NULL AND :batch");
    assert_contains(enqueue("pruned", "--inline").err, "a foreign key's action");
}

Test(own_writes, code_that_locks_is_found_behind_a_trigger_and_in_a_default) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t VALUES (1);"
        "CREATE FUNCTION next_number() RETURNS int LANGUAGE plpgsql AS"
        " 'BEGIN PERFORM pg_advisory_xact_lock(1); RETURN (SELECT count(*) FROM audit); END';"
        "CREATE TABLE audit (number int DEFAULT next_number(), level text DEFAULT current_setting('transaction_isolation'), id int);"
        "CREATE FUNCTION log() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO audit (id) VALUES (NEW.id); RETURN NULL; END';"
        "CREATE TRIGGER log AFTER UPDATE ON t FOR EACH ROW EXECUTE FUNCTION log()");
    write_job("by_trigger", "-- @table t\nUPDATE t SET n = 1 WHERE :batch");
    write_job("by_default", "-- @table t\nINSERT INTO audit (id) SELECT id FROM t WHERE :batch");
    assert_exit(enqueue("by_trigger", "--inline"), 0);
    assert_exit(enqueue("by_default", "--inline"), 0);
    assert_db("SELECT level FROM audit", "read committed\nread committed");
}

Test(own_writes, copies_are_not_copied_though_the_sequence_lags_behind_the_keys) {
    db_exec("CREATE TABLE numbered (id serial PRIMARY KEY, year int)");
    for (const char **batch = WORDS(" WHERE :batch", ""); *batch; batch++) {
        db_exec(
            "TRUNCATE numbered RESTART IDENTITY; INSERT INTO numbered (year) SELECT 1 FROM generate_series(1, 50);"
            "INSERT INTO numbered VALUES (500, 1)");
        write_job("copy",
                  formatted("-- @table numbered\nINSERT INTO numbered (year) SELECT year + 1 FROM numbered%s",
                            *batch));
        assert_exit(enqueue("copy", "--inline", "--again", "--batch-size=20"), 0);
        assert_db("SELECT year, count(*) FROM numbered GROUP BY 1 ORDER BY 1", "1|51\n2|51");
    }
}

// The role needs no right on an identity column's sequence, so nothing shows that the sequence is ahead.
Test(own_writes, a_sequence_that_cannot_be_read_is_refused_where_keys_cannot_be_stored) {
    db_exec(
        "CREATE TABLE numbered (id int GENERATED ALWAYS AS IDENTITY PRIMARY KEY, team int);"
        "INSERT INTO numbered (team) SELECT 1 FROM generate_series(1, 50);"
        "CREATE ROLE writer LOGIN; GRANT ALL ON numbered TO writer; GRANT CREATE ON DATABASE postgres TO writer");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "writer", "postgres"), 1);
    write_job("copy",
              "-- @table numbered\n-- @tenants\nSELECT 1 AS tenant;\n-- @update\n"
              "INSERT INTO numbered (team) SELECT team FROM numbered WHERE team = :tenant AND :batch");
    struct outcome run = enqueue("copy", "--inline", "--batch-size=20");
    assert_refused(run, 2, "the job inserts into public.numbered, which it walks");
    assert_db("SELECT count(*) FROM numbered", "50");
}
