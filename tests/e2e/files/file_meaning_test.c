// A statement keeps the meaning that its place in the file gives it, or the file is refused.
#include "support/fixture.h"
#include "support/migration_case.h"

SUITE_WITH_SERVERS(file_meaning);

#define SHOP                                                                                                          \
    "CREATE TYPE state AS ENUM ('open', 'canceled'); CREATE SEQUENCE numbers;"                                        \
    "CREATE TABLE users (id int PRIMARY KEY, email text, at timestamp, state state, orders int);"                     \
    "CREATE TABLE orders (id int PRIMARY KEY, user_id int REFERENCES users ON DELETE CASCADE, state state);"          \
    "CREATE TABLE archive (id int PRIMARY KEY); CREATE TABLE roles (user_id int, role text, UNIQUE (user_id, role));" \
    "INSERT INTO users SELECT g, 'u' || g, '2024-01-01', 'open', 1 FROM generate_series(1, 100) g;"                   \
    "INSERT INTO orders SELECT id, id, CASE WHEN id < 9 THEN 'canceled' ELSE state END FROM users;"                   \
    "INSERT INTO roles VALUES (1, 'editor');"                                                                         \
    "CREATE FUNCTION norm(text) RETURNS text LANGUAGE sql AS 'SELECT lower($1)';"                                     \
    "CREATE FUNCTION login_of(text) RETURNS text LANGUAGE plpgsql AS 'BEGIN RETURN norm($1); END';"
#define ADD_LOGIN "ALTER TABLE users ADD login text; UPDATE users SET login = email;"

Test(file_meaning, refuses_what_the_stages_would_change) {
    static const char *const cases[][2] = {
        {"ALTER TABLE users ADD x int; SET timezone = 'Asia/Tokyo'; ALTER TABLE users ALTER at TYPE timestamptz",
         "would not hold for"},
        {"ALTER TABLE users ADD x text; SET datestyle = 'German'; UPDATE users SET x = at",
         "would not hold for"},
        {"ALTER TABLE users ADD x int; SELECT setval('numbers', 1000); UPDATE users SET x = nextval('numbers')",
         "only on completion"},
        {"ALTER TABLE users ALTER at TYPE timestamptz, ADD day date; UPDATE users SET day = at AT TIME ZONE 'Asia/Tokyo'",
         "only on completion"},
        {"ALTER TYPE state RENAME VALUE 'open' TO 'new'; ALTER TABLE users ADD x text; UPDATE users SET x = state",
         "only on completion"},
        {"GRANT SELECT ON ALL TABLES IN SCHEMA public TO PUBLIC; CREATE TABLE secrets (id int)",
         "open to other roles"},
        {"CREATE TABLE secrets (id int); REVOKE ALL ON ALL TABLES IN SCHEMA public FROM PUBLIC",
         "open to other roles"},
        {"REVOKE SELECT ON users FROM PUBLIC;" ADD_LOGIN, "open to other roles"},
        {"CREATE TABLE fresh (id int PRIMARY KEY, email text UNIQUE); INSERT INTO fresh SELECT id, email FROM users ON CONFLICT DO NOTHING;"
         "ALTER TABLE users RENAME TO users_old; ALTER TABLE fresh RENAME TO users",
         "the file replaces table users"},
        {"-- @sync\nINSERT INTO roles SELECT id, 'admin' FROM users WHERE orders > 5",
         "could not be told from others in roles"},
    };
    migration_set_up(SHOP);
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_file_refused(cases[i][0], cases[i][1]);
    db_exec(
        "CREATE FUNCTION keep() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN EXECUTE 'INSERT INTO old SELECT ($1).*' USING OLD; RETURN NULL; END$$;"
        "CREATE TRIGGER keep AFTER DELETE ON users FOR EACH ROW EXECUTE FUNCTION keep()");
    assert_file_refused("ALTER TABLE users ALTER orders TYPE bigint", "keep");
}

Test(file_meaning, later_statements_see_what_psql_shows_them) {
    assert_migrates_quietly(
        SHOP,
        "ALTER TABLE archive ADD legacy bool NOT NULL DEFAULT false; UPDATE archive SET legacy = true; INSERT INTO archive VALUES (1);"
        "CREATE OR REPLACE FUNCTION norm(text) RETURNS text LANGUAGE sql AS 'SELECT upper($1)';"
        "SET default_tablespace = ''; SELECT setval('numbers', 5); CREATE TABLE tags (id serial); INSERT INTO tags DEFAULT VALUES;"
        "ALTER TABLE users ADD login text; SET work_mem = '8MB'; UPDATE users SET login = login_of(email)");
}

Test(file_meaning, follows_a_function_that_reads_the_filled_table) {
    assert_migrates(
        SHOP
        "CREATE FUNCTION mail(int) RETURNS text STABLE LANGUAGE sql AS 'SELECT email FROM users WHERE id = $1'",
        "ALTER TABLE users ADD login text; UPDATE users SET login = mail(id)",
        "UPDATE users SET email = 'new' WHERE id IN (1, 99)", NULL);
}

static void start_and_wait(const char *file) {
    migration_set_up(SHOP);
    write_job("file", file);
    start_worker();
    assert_exit(enqueue("file", "--complete=manual"), 0);
    migration_await_waiting();
}

Test(file_meaning, deletes_no_later_row_that_an_earlier_statement_has_missed) {
    start_and_wait(
        "ALTER TABLE archive ADD why text; INSERT INTO archive SELECT id FROM orders WHERE state = 'canceled';"
        "DELETE FROM orders WHERE state = 'canceled'");
    db_exec("UPDATE orders SET state = 'canceled' WHERE id = 50");
    assert_exit(backfillctl("complete", "file", "--wait"), 0);
    assert_db("SELECT (SELECT count(*) FROM orders), count(*) FROM archive", "92|8");
}

Test(file_meaning, deletes_no_new_row_before_its_children_come) {
    start_and_wait(
        "DELETE FROM users WHERE NOT EXISTS (SELECT FROM orders WHERE user_id = users.id); CREATE INDEX ON users (email)");
    db_exec("INSERT INTO users VALUES (200)");
    assert_exit(backfillctl("complete", "file", "--wait"), 0);
    assert_db("SELECT count(*) FROM users", "101");
}

Test(file_meaning, old_code_keeps_a_function_whose_name_a_column_takes) {
    start_and_wait(
        "DROP FUNCTION login_of; ALTER TABLE users ADD login_of text; UPDATE users SET login_of = email");
    assert_db("SELECT login_of('A')", "a");
}

Test(file_meaning, old_code_has_the_last_word_after_new_code_has_written_both_columns) {
    start_and_wait(ADD_LOGIN "ALTER TABLE users DROP email");
    db_exec(
        "UPDATE users SET email = 'b', login = 'b' WHERE id = 1; UPDATE users SET email = 'b', login = 'own' WHERE id = 2;"
        "UPDATE users SET email = 'c' WHERE id <= 2");
    assert_exit(backfillctl("complete", "file", "--wait"), 0);
    assert_db("SELECT login FROM users WHERE id <= 2 ORDER BY id", "c\nown");
}

Test(file_meaning, a_unique_index_on_a_new_column_refuses_no_write_for_its_default) {
    const char *file =
        "ALTER TABLE users ADD slug text NOT NULL DEFAULT ''; UPDATE users SET slug = email || id; ALTER TABLE users ADD UNIQUE (slug)";
    start_and_wait(file);
    migration_write("INSERT INTO users (id, email) VALUES (200, 'a'), (201, 'a')");
    migration_finish(file);
}

Test(file_meaning, a_clean_up_follows_a_write_to_the_column_that_it_sets) {
    const char *file = "UPDATE users SET orders = length(email); CREATE INDEX ON users (at)";
    start_and_wait(file);
    migration_write("UPDATE users SET orders = 77 WHERE id = 1");
    migration_finish(file);
}

// The conversion gets its turn first, as it does for a row that is written just after that of the clean-up.
Test(file_meaning, a_type_change_waits_for_the_clean_up_of_each_row) {
    const char *file =
        "UPDATE users SET email = '0' WHERE email !~ '^[0-9]+$'; ALTER TABLE users ALTER email TYPE int USING email::int";
    start_and_wait(file);
    assert_exit(backfillctl("pause", "file"), 0);
    await_state("file", "paused");
    migration_write("INSERT INTO users (id, email) SELECT g, 'bad' FROM generate_series(200, 1500) g");
    db_exec(db_value("SELECT plan->'steps'->step#>>'{ddl,catch_up,1}' FROM backfill.runs"));
    migration_finish(file);
}

Test(file_meaning, covers_the_rows_that_a_partition_brings_along) {
    assert_migrates(
        "CREATE TABLE events (id int PRIMARY KEY, n int, word text) PARTITION BY RANGE (id);"
        "CREATE TABLE one PARTITION OF events FOR VALUES FROM (0) TO (200); INSERT INTO events SELECT g, g, 'Word' FROM generate_series(1, 100) g",
        "CREATE TABLE words (id int PRIMARY KEY, word text); INSERT INTO words SELECT id, word FROM events;"
        "ALTER TABLE events ALTER n TYPE bigint, DROP word",
        "CREATE TABLE two PARTITION OF events FOR VALUES FROM (200) TO (300); INSERT INTO events (id, n, word) VALUES (200, 2, 'Two')",
        "CREATE TABLE three (LIKE events); INSERT INTO three (id, n, word) VALUES (300, 3, 'Three');"
        "ALTER TABLE events ATTACH PARTITION three FOR VALUES FROM (300) TO (400)");
}

Test(file_meaning, a_dry_run_needs_no_earlier_run) {
    db_exec(SHOP);
    assert_exit(
        enqueue("--dry-run", "-c", "ALTER TABLE users ADD x int; UPDATE archive SET id = 2 WHERE id = 1"), 0);
    assert_db("SELECT to_regnamespace('backfill') IS NULL", "t");
}
