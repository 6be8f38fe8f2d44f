// What the application writes after a plain job has stored its parts.
#include "support/fixture.h"
#include "support/held_job.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_live);

// At the first batch, when the parts are stored.
#define ANY_WRITE                                                                                            \
    WORDS("INSERT OR UPDATE OR DELETE ON users", "DELETE ON orders", "INSERT OR UPDATE OR DELETE ON archive")

static struct child *start_held(const char *sql) {
    return held_job_start(ANY_WRITE, sql);
}

static void assert_write_comes_first(const char *sql, const char *write) {
    held_job_assert_write_comes_first(ANY_WRITE, sql, write);
}

static void release(struct child *run) {
    held_job_release(run, "succeeded");
}

#define assert_left(keys)                                                                                                                                             \
    assert_db(                                                                                                                                                        \
        "SELECT string_agg(DISTINCT key->>0, ',') FROM backfill.errors WHERE kind = 'left' AND run_id = (SELECT id FROM backfill.runs ORDER BY number DESC LIMIT 1)", \
        keys)

#define COUNTS "(SELECT user_id, count(*) AS orders FROM orders GROUP BY 1) c"
#define NEW_ORDER "INSERT INTO orders VALUES (99, 15, 1);"

Test(plain_live, computes_a_row_again_that_was_written_after_its_part_was_stored) {
    static const char *const cases[][2] = {
        {"UPDATE users SET n = orders FROM " COUNTS " WHERE user_id = id",
         NEW_ORDER "UPDATE users SET n = 3 WHERE id = 15"},
        {"UPDATE users SET n = orders FROM " COUNTS " WHERE user_id = id",
         NEW_ORDER "UPDATE users SET n = n WHERE id = 15"},
        {UNLOCKABLE "UPDATE members SET n = orders FROM " COUNTS " WHERE user_id = id",
         NEW_ORDER "UPDATE users SET n = 3 WHERE id = 15"},
        {"UPDATE users SET name = orders FROM " COUNTS " WHERE user_id = team * 7 + 1",
         "UPDATE users SET team = 1 WHERE id = 18"},
        {"UPDATE users u SET n = u.n + p.n FROM users p WHERE p.id = u.id - 1 AND u.id > 17 AND u.team > 0",
         "UPDATE users SET n = 100 WHERE id = 20"},
        {"WITH r AS (SELECT id, rank() OVER (PARTITION BY name ORDER BY id) FROM public.users) UPDATE users u SET name = name || '~' || rank FROM r WHERE r.id = u.id",
         "UPDATE users SET name = (SELECT name FROM users WHERE id = 1) WHERE id = 20"},
        {"UPDATE users SET n = n + 100 WHERE n >= (SELECT max(n) - 5 FROM users x WHERE x.team = users.team)",
         "UPDATE users SET n = n + 1 WHERE id = 20"},
        {"UPDATE users SET n = (SELECT count(*) FROM orders)", NEW_ORDER "UPDATE users SET n = 41"},
        {"UPDATE users SET n = coalesce(orders, n) FROM " COUNTS " WHERE user_id = id",
         NEW_ORDER "UPDATE users SET n = 3 WHERE id = 15"},
        {"DELETE FROM users WHERE id IN (SELECT id FROM (SELECT id, rank() OVER (PARTITION BY team ORDER BY id) FROM users) r WHERE rank > 1)",
         "UPDATE users SET team = 77 WHERE id = 19"},
        {"WITH idle AS (SELECT u.id FROM users u LEFT JOIN orders o ON user_id = u.id WHERE o.id IS NULL) DELETE FROM users WHERE id IN (TABLE idle)",
         "INSERT INTO orders VALUES (99, 19, 1)"},
        {UNLOCKABLE
         "INSERT INTO users (id, name, team, n) SELECT -user_id, 'U' || user_id, 1, count(*) FROM orders GROUP BY user_id"
         " ON CONFLICT (lower(name)) WHERE team > 0 DO UPDATE SET n = excluded.n",
         NEW_ORDER "UPDATE users SET n = 3 WHERE id = 15"},
        {"DELETE FROM users u USING users o WHERE o.team = u.team AND o.id < u.id",
         "UPDATE users SET team = 77 WHERE id = 19"},
        {"DELETE FROM orders WHERE user_id NOT IN (SELECT id FROM users WHERE id < 15)",
         "UPDATE orders SET user_id = 1 WHERE id = 38"},
        {"DELETE FROM users WHERE id NOT IN (SELECT cents FROM orders WHERE cents > 0)",
         "INSERT INTO orders VALUES (99, 1, 19)"},
        {UNLOCKABLE
         "INSERT INTO users (id, n) SELECT user_id, count(*) FROM orders WHERE user_id IS NOT NULL GROUP BY 1 ON CONFLICT (id) DO UPDATE SET n = excluded.n",
         NEW_ORDER "UPDATE users SET n = 3 WHERE id = 15"},
        {UNLOCKABLE "MERGE INTO users USING " COUNTS
                    " ON user_id = id WHEN MATCHED THEN UPDATE SET n = orders",
         NEW_ORDER "UPDATE users SET n = 3 WHERE id = 15"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (contains(cases[i][0], "MERGE") && postgres_version() < 15)
            continue;
        plain_create_shop(20);
        db_exec("DROP INDEX orders_user_id_idx");
        if (contains(cases[i][0], "lower(name)"))
            db_exec("CREATE UNIQUE INDEX ON users (lower(name)) WHERE team > 0");
        assert_write_comes_first(cases[i][0], cases[i][1]);
    }
}

Test(plain_live, a_further_round_goes_with_undo_schemas_and_a_role) {
    static const char *const heads[] = {"-- @undo\n", "-- @schemas\nSELECT 'public';\n-- @update\n",
                                        "SET ROLE migrator; "};
    db_exec("CREATE ROLE migrator");
    for (size_t i = 0; i < COUNT_OF(heads); i++) {
        plain_create_shop(20);
        db_exec("DROP INDEX orders_user_id_idx; GRANT ALL ON users, orders TO migrator");
        struct child *run = start_held(
            formatted("%sUPDATE users SET n = orders FROM " COUNTS " WHERE user_id = id", heads[i]));
        db_exec(NEW_ORDER "UPDATE users SET n = 3 WHERE id = 15; GRANT USAGE ON SCHEMA backfill TO migrator");
        release(run);
        assert_db("SELECT n FROM users WHERE id IN (8, 15) ORDER BY id", "14\n14");
        if (i == 0) {
            assert_exit(backfillctl("undo", "job", "--inline"), 0);
            assert_db("SELECT n FROM users WHERE id IN (8, 15) ORDER BY id", "8\n3");
        }
    }
}

Test(plain_live, an_open_transaction_makes_no_row_look_written) {
    plain_create_shop(20);
    session_exec(session_open(fixture.postgres->url), "BEGIN; INSERT INTO rates VALUES ('open', 1)");
    plain_compare("UPDATE users SET n = 1; INSERT INTO users (id, n) SELECT user_id, orders FROM " COUNTS
                  " ON CONFLICT (id) DO UPDATE SET n = excluded.n");
}

Test(plain_live, a_cascade_takes_no_row_that_is_newer_than_its_decision) {
    plain_create_shop(20);
    db_exec("CREATE TABLE notes (id int PRIMARY KEY, user_id int REFERENCES users ON DELETE CASCADE)");
    assert_write_comes_first(UNLOCKABLE
                             "DELETE FROM users WHERE id > 15 AND id NOT IN (SELECT user_id FROM notes)",
                             "INSERT INTO notes VALUES (1, 19)");
    struct child *run = start_held(
        UNLOCKABLE
        "DELETE FROM users WHERE id <> ALL (ARRAY(SELECT user_id FROM notes ORDER BY id LIMIT 5))");
    db_exec("INSERT INTO notes VALUES (2, 14)");
    held_job_release(run, "partial");
    assert_left("14");
    assert_db("SELECT count(*) FROM notes", "2");

    plain_create_shop(20);
    db_exec(
        "DELETE FROM notes; ALTER TABLE notes ADD FOREIGN KEY (user_id) REFERENCES users ON DELETE SET NULL");
    run = start_held(
        UNLOCKABLE
        "DELETE FROM users WHERE id <> ALL (ARRAY(SELECT user_id FROM notes ORDER BY id LIMIT 5))");
    db_exec("INSERT INTO notes VALUES (3, 14)");
    held_job_release(run, "partial");
    assert_db("SELECT user_id FROM notes", "14");
}

// Until there is a table `stop`.
static struct session *keep_writing_a_user(void) {
    plain_create_shop(20);
    db_exec("DROP INDEX orders_user_id_idx; CREATE TABLE stop ()");
    struct session *application = session_open(fixture.postgres->url);
    session_send(
        application,
        "DO $$BEGIN SET synchronous_commit = off; WHILE NOT EXISTS (TABLE stop) LOOP UPDATE users SET n = n + 1 WHERE id = 15; COMMIT; END LOOP; END$$");
    await_db("SELECT n > 100 FROM users WHERE id = 15", "t");
    return application;
}

Test(plain_live, a_backup_holds_up_no_further_round) {
    keep_writing_a_user();
    write_job("job", "-- @throttle SELECT step = 3 AND to_regclass('go') IS NULL FROM backfill.runs\n"
                     "UPDATE users SET n = orders FROM " COUNTS " WHERE user_id = id");
    assert_exit(enqueue("job"), 0);
    start_worker();
    await_state("job", "throttled");
    session_exec(
        session_open(fixture.postgres->url),
        db_value("SELECT format('BEGIN; LOCK %s IN ACCESS SHARE MODE', string_agg(oid::regclass::text, ', '))"
                 " FROM pg_class WHERE relkind = 'r' AND relname ~ '^backfill_part'"));
    db_exec("CREATE TABLE go ()");
    await_state("job", "partial");
}

Test(plain_live, a_row_that_is_written_without_pause_is_listed_and_retry_takes_it_up) {
    struct session *application = keep_writing_a_user();
    write_job("job", "UPDATE users SET n = orders FROM " COUNTS
                     " WHERE user_id = id;\nINSERT INTO totals (id) VALUES (-1)");
    struct outcome run = enqueue("job", "--inline");
    assert_exit(run, 1);
    assert_status("job", "state", "partial");
    assert_status("job", "rows_skipped", "1");
    assert_contains(status_field("job", "error"), "the later steps wait");
    assert_contains(backfillctl("errors", "job").out, "15");
    assert_db("SELECT count(*) FROM totals WHERE id = -1", "0");

    db_exec("INSERT INTO stop DEFAULT VALUES");
    assert_text(session_finish(application), NULL);
    assert_exit(backfillctl("retry", "job", "--inline"), 0);
    assert_status("job", "rows_skipped", "0");
    assert_db("SELECT count(*) FROM users JOIN " COUNTS " ON user_id = id WHERE n <> orders", "0");
    assert_db("SELECT count(*) FROM totals WHERE id = -1", "1");
}

Test(plain_live, leaves_later_rows_alone_under_any_key_unless_it_is_safe_to_repeat) {
    static const char *const keys[] = {"uuid DEFAULT gen_random_uuid()", "bigint DEFAULT random() * 1e15",
                                       "serial"};
    static const char *const jobs[] = {
        "UPDATE users SET n = n * 100",
        "UPDATE archive SET cents = 1; UPDATE users SET n = new FROM (VALUES (1, 100), (100, 7)) m (old, new) WHERE n = old"};
    for (size_t i = 0; i < COUNT_OF(keys) * COUNT_OF(jobs); i++) {
        plain_create_shop(20);
        db_exec(formatted(
            "DROP TABLE users CASCADE; CREATE TABLE users (id %s PRIMARY KEY, n int); INSERT INTO archive TABLE orders;"
            "INSERT INTO users (n) SELECT 1 FROM generate_series(1, 30)",
            keys[i / 2]));
        struct child *run = start_held(jobs[i % 2]);
        db_exec("INSERT INTO users (n) SELECT 100 FROM generate_series(1, 30)");
        release(run);
        assert_db("SELECT n, count(*) FROM users GROUP BY 1", "100|60");
    }
    db_exec(
        "DROP TABLE users; CREATE TABLE users (id uuid PRIMARY KEY, n int, m int); INSERT INTO users VALUES (gen_random_uuid(), 1)");
    assert_lacks(plain_compare("UPDATE users SET m = n * 100"), "stored");
}

Test(plain_live, takes_a_statements_own_row_locks_in_each_batch) {
    plain_create_shop(20);
    struct child *run = start_held("INSERT INTO archive SELECT * FROM orders FOR KEY SHARE");
    db_exec("DELETE FROM orders WHERE id IN (2, 39)");
    release(run);
    assert_db("SELECT count(*), count(*) FILTER (WHERE id IN (2, 39)) FROM archive", "38|0");
    assert_contains(plain_refusal("INSERT INTO totals (id) SELECT id FROM orders ORDER BY cents FOR SHARE"),
                    "must be taken in each batch");
}

Test(plain_live, walks_by_no_key_that_the_application_is_likely_to_change) {
    db_exec(
        "CREATE TABLE visits (updated_at timestamptz NOT NULL, n int); CREATE INDEX ON visits (updated_at);"
        "INSERT INTO visits SELECT '2020-01-01'::date + i, 0 FROM generate_series(1, 2000) i;"
        "CREATE TABLE tasks (stage text, id int, n int, PRIMARY KEY (stage, id)) PARTITION BY LIST (stage);"
        "CREATE TABLE other_tasks PARTITION OF tasks DEFAULT; INSERT INTO tasks VALUES ('new', 1, 0)");
    assert_contains(plain_refusal("UPDATE visits SET n = 1"), "confirm it with \"-- @key \"updated_at\"\"");
    assert_contains(plain_refusal("UPDATE tasks SET n = 1"), "whose \"stage\" the application changes");
    plain_compare("-- @key stage, id\nUPDATE tasks SET n = 1");
    db_exec(
        "DELETE FROM visits WHERE updated_at > '2020-02-01'; ALTER TABLE visits ADD number serial; CREATE INDEX ON visits (number)");
    assert_contains(plain_compare("UPDATE visits SET n = 1"), "by (number)");
}

Test(plain_live, adds_up_and_deletes_the_same_rows) {
    plain_create_shop(20);
    const char *total = "SELECT (SELECT sum(n) FROM users) + (SELECT coalesce(sum(cents), 0) FROM orders)";
    db_exec(
        "DELETE FROM orders WHERE user_id NOT IN (SELECT id FROM users) OR user_id IS NULL OR cents IS NULL");
    int64_t before = db_number(total);
    struct child *run = start_held(
        "UPDATE users SET n = n + owed FROM (SELECT user_id, sum(cents) AS owed FROM orders GROUP BY 1) o WHERE user_id = id; DELETE FROM orders");
    db_exec("INSERT INTO orders VALUES (98, 1, 500), (99, 15, 500)");
    release(run);
    cr_assert_eq(db_number(total), before + 1000);
    assert_db("SELECT id FROM orders ORDER BY id", "98\n99");
}

Test(plain_live, sees_a_write_to_a_column_of_any_type_under_the_jobs_settings) {
    plain_create_shop(20);
    db_exec("DROP VIEW spending; ALTER TABLE orders ALTER cents TYPE numeric");
    struct child *run = start_held(
        "SET TIME ZONE 9; INSERT INTO archive SELECT * FROM orders ORDER BY code; DELETE FROM orders");
    db_exec("UPDATE orders SET cents = 0.5 WHERE id = 3");
    held_job_release(run, "partial");
    assert_db("SELECT id FROM orders", "3");
}

Test(plain_live, clears_no_value_that_it_has_not_copied) {
    plain_create_shop(20);
    struct child *run = start_held(
        "INSERT INTO archive (id, code) SELECT id, name FROM users ORDER BY n; UPDATE users SET name = NULL");
    db_exec("UPDATE users SET name = 'new' WHERE id = 2; UPDATE users SET team = 9 WHERE id = 3");
    held_job_release(run, "partial");
    assert_db("SELECT id, name FROM users WHERE name IS NOT NULL", "2|new");
    assert_left("2");
}

#define COPY "INSERT INTO archive SELECT * FROM orders WHERE id > 30"
#define DELETE "DELETE FROM orders WHERE id > 30"

Test(plain_live, deletes_no_row_that_it_has_not_copied) {
    for (const char **sql = WORDS(
             COPY " ORDER BY cents;" DELETE, "WITH copied AS (" COPY ") " DELETE,
             "WITH gone AS (" DELETE ") " COPY,
             COPY "; WITH gone AS (" DELETE " RETURNING id) SELECT count(*) FROM gone",
             COPY "; UPDATE users SET n = 0; UPDATE orders SET code = 'old'; SET work_mem = 64;" DELETE);
         *sql; sql++) {
        plain_create_shop(20);
        struct child *run =
            held_job_start(WORDS("DELETE ON orders"), formatted("-- @on-error skip\n%s", *sql));
        db_exec("INSERT INTO orders VALUES (41, 1, 1); UPDATE orders SET cents = 500 WHERE id = 39");
        held_job_release(run, "partial");
        assert_left("39");
        assert_db("SELECT id, cents FROM orders WHERE id > 30 ORDER BY id", "39|500\n41|1");
        assert_db("SELECT count(*) FROM archive WHERE id <= 40", "10");
    }
}

Test(plain_live, deletes_no_child_by_cascade_that_it_has_not_copied) {
    plain_create_shop(20);
    db_exec("ALTER TABLE orders ADD FOREIGN KEY (user_id) REFERENCES users ON DELETE CASCADE NOT VALID");
    struct child *run = start_held(UNLOCKABLE "INSERT INTO archive SELECT * FROM orders; DELETE FROM users");
    db_exec("INSERT INTO orders VALUES (41, 3, 1)");
    held_job_release(run, "partial");
    assert_db("SELECT id FROM users", "3");
    db_exec("DELETE FROM orders WHERE id = 41");
    assert_exit(backfillctl("retry", "job", "--inline"), 0);
    assert_db("SELECT count(*) FROM users", "0");
}

Test(plain_live, deletes_no_grandchild_that_it_has_not_copied) {
    plain_create_shop(20);
    db_exec("ALTER TABLE orders ADD FOREIGN KEY (user_id) REFERENCES users ON DELETE CASCADE NOT VALID;"
            "CREATE TABLE items (id int PRIMARY KEY, order_id int REFERENCES orders ON DELETE CASCADE);"
            "INSERT INTO items SELECT id, id FROM orders");
    struct child *run =
        start_held(UNLOCKABLE "INSERT INTO archive (id) SELECT id FROM items; DELETE FROM users");
    db_exec("INSERT INTO orders VALUES (41, 3, 1); INSERT INTO items VALUES (41, 41)");
    held_job_release(run, "partial");
    assert_db("SELECT id FROM users", "3");
}

Test(plain_live, tells_its_own_upserts_from_the_application) {
    for (const char **set = WORDS("cents = 4", "code = 'b'"); *set; set++) {
        plain_create_shop(20);
        db_exec("UPDATE orders SET code = id; CREATE UNIQUE INDEX ON orders (code)");
        plain_compare(formatted(
            "INSERT INTO orders (id, code) SELECT -id, id FROM users WHERE id < 2 ORDER BY n ON CONFLICT (code) DO UPDATE SET %s;"
            "UPDATE orders SET user_id = 0 WHERE cents = 4 OR code = 'b'",
            *set));
    }
}

Test(plain_live, tells_its_own_inserts_and_triggers_from_the_application) {
    for (const char **between = WORDS("INSERT INTO orders SELECT id + 100, user_id FROM orders WHERE id < 9;",
                                      "UPDATE orders SET user_id = 1; SET work_mem = 64;");
         *between; between++) {
        plain_create_shop(20);
        db_exec(
            "CREATE OR REPLACE FUNCTION touch() RETURNS trigger LANGUAGE plpgsql AS"
            " 'BEGIN NEW.code := clock_timestamp(); RETURN NEW; END';"
            "CREATE TRIGGER touch BEFORE UPDATE OF user_id ON orders FOR EACH ROW EXECUTE FUNCTION touch()");
        struct child *run =
            held_job_start(WORDS("DELETE ON orders"), formatted(COPY " ORDER BY cents; %s" DELETE, *between));
        db_exec("INSERT INTO orders VALUES (41, 1, 1); UPDATE orders SET cents = 500 WHERE id = 35");
        held_job_release(run, "partial");
        assert_left("35");
        assert_db("SELECT id, cents FROM orders WHERE id > 30 ORDER BY id", "35|500\n41|1");
    }
}

Test(plain_live, copies_a_row_as_it_was_written_before_its_batch_and_deletes_it) {
    plain_create_shop(20);
    assert_write_comes_first(
        "INSERT INTO archive SELECT * FROM orders WHERE cents > 3; UPDATE users SET n = 0;"
        "DELETE FROM orders WHERE cents > 3",
        "UPDATE orders SET code = 'new' WHERE id = 35; UPDATE orders SET cents = 8 WHERE id = 37");
}

Test(plain_live, lists_a_row_that_is_written_between_two_steps_that_build_on_it) {
    static const char *const cases[][2] = {
        {"UPDATE orders SET cents = 0; UPDATE users SET n = 0; DELETE FROM orders WHERE cents > 0",
         "UPDATE orders SET cents = 5 WHERE id = 35"},
        {"UPDATE orders SET code = 'a'; SET work_mem = 64; " COPY "; UPDATE users SET n = 0; " DELETE,
         "UPDATE orders SET code = 'b' WHERE id = 35"},
        {COPY " AND cents > 0; UPDATE users SET n = 0; " DELETE " AND cents > 0",
         "UPDATE orders SET cents = 0 WHERE id = 35"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        plain_create_shop(20);
        struct child *run = held_job_start(WORDS("UPDATE ON users"), cases[i][0]);
        db_exec(cases[i][1]);
        held_job_release(run, "partial");
        assert_left("35");
        assert_db("SELECT count(*) FROM orders WHERE id = 35", "1");
    }
}

Test(plain_live, a_merge_or_an_upsert_overwrites_no_value_that_it_has_not_copied) {
    for (const char **sql =
             WORDS("INSERT INTO orders (id) SELECT id FROM users ON CONFLICT (id) DO UPDATE SET code = NULL",
                   "MERGE INTO orders USING users ON users.id = orders.id WHEN MATCHED THEN DELETE");
         *sql && (postgres_version() >= 15 || !contains(*sql, "MERGE")); sql++) {
        plain_create_shop(20);
        struct child *run = held_job_start(
            WORDS("UPDATE ON users"),
            formatted(
                "INSERT INTO archive SELECT * FROM orders; UPDATE users SET n = 0; SET work_mem = 64; %s",
                *sql));
        db_exec("UPDATE orders SET code = 'new' WHERE id = 15");
        held_job_release(run, "partial");
        assert_left("15");
        assert_db("SELECT id, code FROM orders WHERE id <= 20 AND code IS NOT NULL", "15|new");
    }
}

Test(plain_live, passes_over_no_row_of_a_table_without_a_key_in_silence) {
    static const char drop_key[] =
        "ALTER TABLE users DROP CONSTRAINT users_pkey; DROP INDEX orders_user_id_idx";
    plain_create_shop(20);
    db_exec(formatted("%s; UPDATE users SET team = id / 2", drop_key));
    assert_write_comes_first("UPDATE users SET n = n + orders, name = orders FROM " COUNTS
                             " WHERE user_id = id",
                             "UPDATE users SET id = 1 WHERE id IN (15, 19)");

    plain_create_shop(20);
    db_exec(drop_key);
    struct child *run = start_held("UPDATE users u SET n = p.n FROM users p WHERE p.id = u.id - 1");
    db_exec("UPDATE users SET id = 2 WHERE id = 19");
    held_job_release(run, "partial");
    assert_left("3");

    db_exec(
        "ALTER TABLE orders DROP CONSTRAINT orders_pkey; DROP INDEX orders_code_idx; CREATE INDEX ON orders (id)");
    run = start_held(COPY " ORDER BY cents; " DELETE);
    db_exec("UPDATE orders SET cents = 500 WHERE id = 35");
    held_job_release(run, "partial");
    assert_left("35");
}

// The application keeps the copy in step, which does nothing to a row that has yet to be inserted.
Test(plain_live, inserts_no_stored_row_that_has_since_been_deleted_or_changed) {
    for (
        const char **sql = WORDS(
            "INSERT INTO archive SELECT * FROM orders ORDER BY id",
            "INSERT INTO archive (id, cents) SELECT user_id, sum(cents) FROM orders GROUP BY 1 ORDER BY 1",
            "INSERT INTO archive (id, cents) SELECT user_id, max(cents) FROM orders GROUP BY 1 ON CONFLICT (id) DO UPDATE SET cents = excluded.cents",
            "MERGE INTO archive USING (SELECT user_id AS who, sum(cents) FROM orders GROUP BY 1) o ON who = id WHEN NOT MATCHED THEN INSERT (id, cents) VALUES (who, sum)");
        *sql && (postgres_version() >= 15 || !contains(*sql, "MERGE")); sql++) {
        plain_create_shop(20);
        db_exec("UPDATE orders SET user_id = id");
        assert_write_comes_first(
            formatted(UNLOCKABLE "%s", *sql),
            "DELETE FROM orders WHERE id = 38; UPDATE orders SET cents = 77 WHERE id = 39");
    }
}

Test(plain_live, an_upsert_brings_back_no_row_of_its_target) {
    plain_create_shop(20);
    db_exec("INSERT INTO archive (id) SELECT id FROM users");
    struct child *run = start_held(
        UNLOCKABLE "INSERT INTO archive (id, cents) SELECT id, rank() OVER (ORDER BY id) FROM users"
                   " ON CONFLICT (id) DO UPDATE SET cents = excluded.cents");
    db_exec("DELETE FROM users WHERE id = 19; DELETE FROM archive WHERE id = 19");
    release(run);
    assert_db("SELECT count(*), count(cents), count(*) FILTER (WHERE id = 19) FROM archive", "19|19|0");
}

Test(plain_live, copies_a_group_whose_other_columns_have_changed) {
    plain_create_shop(20);
    assert_write_comes_first("INSERT INTO archive (id, code, cents) SELECT u.id, name, count(*) FROM users u"
                             " JOIN orders ON cents = team GROUP BY u.id, name ORDER BY 1",
                             "UPDATE users SET name = 'new' WHERE id = 19");
}

Test(plain_live, reads_no_table_both_as_it_was_and_as_it_is) {
    plain_create_shop(20);
    db_exec("DROP INDEX orders_user_id_idx");
    struct child *run = start_held(
        "INSERT INTO archive (id, user_id, cents) SELECT id, user_id, orders FROM orders JOIN " COUNTS
        " USING (user_id)");
    db_exec("UPDATE orders SET user_id = 8 WHERE id = 39");
    release(run);
    assert_db("SELECT (user_id, cents) IN ((1, 13), (8, 15)) FROM archive WHERE id = 39", "t");
}

Test(plain_live, copies_a_distinct_row_that_has_changed) {
    plain_create_shop(20);
    struct child *run = start_held(
        "INSERT INTO archive (id, code) SELECT id, name FROM users UNION SELECT id, code FROM orders WHERE id > 20");
    db_exec("UPDATE users SET name = 'new'");
    release(run);
    assert_db("SELECT count(*) FROM archive", "40");
}
