// Whole migration files on a quiet database, against psql.
#include "support/fixture.h"
#include "support/migration_case.h"

SUITE_WITH_SERVERS(file_schema);

#define SHOP                                                                                                  \
    "CREATE TYPE stage AS ENUM ('new', 'paid');"                                                              \
    "CREATE TABLE users (id serial PRIMARY KEY, email text, team int);"                                       \
    "CREATE TABLE orders (id serial PRIMARY KEY, user_id int NOT NULL REFERENCES users, total numeric(8, 2)," \
    " stage stage NOT NULL DEFAULT 'new', note varchar(20) CONSTRAINT short CHECK (length(note) < 9));"       \
    "INSERT INTO users (email, team) SELECT 'U' || g, g % 3 FROM generate_series(1, 10) g;"                   \
    "INSERT INTO orders (user_id, total, note) SELECT 1 + g % 10, g / 4.0, 'n' || g FROM generate_series(1, 60) g;"

static void assert_all(const char *setup, const char *const *files) {
    for (; *files; files++)
        assert_migrates_quietly(setup, *files);
}

Test(file_schema, builds_indexes_and_constraints_under_the_names_that_postgresql_gives) {
    assert_all(
        SHOP
        "CREATE INDEX ON orders (total); CREATE TABLE orders_note (n int); CREATE INDEX orders_note_idx ON orders_note (n)",
        WORDS(
            "CREATE INDEX ON orders (total); CREATE INDEX CONCURRENTLY ON orders (note) WHERE stage = 'paid';"
            "ALTER TABLE users ADD UNIQUE (email) DEFERRABLE, ADD CHECK (team < 5), ALTER email SET NOT NULL",
            "ALTER TABLE orders ADD CONSTRAINT sane CHECK (total > 0) NOT VALID; ALTER TABLE orders VALIDATE CONSTRAINT sane;"
            "COMMENT ON CONSTRAINT sane ON orders IS 'it''s so'; DROP INDEX CONCURRENTLY orders_total_idx; CREATE INDEX CONCURRENTLY IF NOT EXISTS orders_pkey ON orders (id); NOTIFY api, 'reload'",
            "CREATE UNIQUE INDEX by_note ON orders (note, id); ALTER TABLE orders DROP CONSTRAINT orders_pkey, ADD PRIMARY KEY USING INDEX by_note"));
}

Test(file_schema, adds_columns_with_any_default) {
    assert_all(
        SHOP,
        WORDS(
            "ALTER TABLE orders ADD a int NOT NULL DEFAULT 7 CHECK (a > 0), ADD b text COLLATE \"C\" UNIQUE, ADD c int DEFAULT 1 REFERENCES users",
            "ALTER TABLE orders ADD number bigserial UNIQUE; INSERT INTO orders (user_id) VALUES (1)",
            "ALTER TABLE users ADD number int GENERATED ALWAYS AS IDENTITY (START 5)",
            "ALTER TABLE orders ADD one int NOT NULL DEFAULT 1 + floor(random())"));
}

Test(file_schema, lets_a_name_be_used_again) {
    assert_all(
        SHOP,
        WORDS(
            "ALTER TABLE orders DROP note, ADD note int NOT NULL DEFAULT 3; CREATE INDEX ON orders (note)",
            "ALTER TABLE orders RENAME total TO old; ALTER TABLE orders ADD total bigint; UPDATE orders SET total = old * 100;"
            "ALTER TABLE orders DROP old, ALTER total SET NOT NULL",
            "ALTER TABLE users RENAME TO people; ALTER TABLE people ADD domain text; UPDATE people p SET domain = lower(p.email)",
            "ALTER TABLE orders RENAME TO former; CREATE TABLE orders (id int PRIMARY KEY, total numeric) PARTITION BY HASH (id);"
            "CREATE TABLE orders_0 PARTITION OF orders FOR VALUES WITH (MODULUS 1, REMAINDER 0);"
            "INSERT INTO orders SELECT id, total FROM former; DROP TABLE former"));
}

Test(file_schema, does_first_what_a_data_statement_needs) {
    assert_all(
        SHOP,
        WORDS(
            "ALTER TABLE orders DROP CONSTRAINT short; UPDATE orders SET note = 'a long note'; ALTER TABLE orders ADD CONSTRAINT short CHECK (length(note) < 15)",
            "BEGIN; ALTER TABLE orders ADD payer int CONSTRAINT pays REFERENCES users DEFERRABLE INITIALLY DEFERRED; SET CONSTRAINTS pays IMMEDIATE; UPDATE orders SET payer = user_id; COMMIT",
            "ALTER TYPE stage ADD VALUE 'sent' BEFORE 'paid'; UPDATE orders SET stage = 'sent' WHERE id < 9",
            "CREATE FUNCTION twice(n numeric) RETURNS numeric LANGUAGE sql IMMUTABLE AS 'SELECT 2 * n';"
            "UPDATE orders SET total = twice(total); DROP FUNCTION twice",
            "CREATE TABLE backup AS SELECT * FROM orders; ALTER TABLE orders ADD flag boolean; UPDATE orders SET total = 0",
            "ALTER TABLE orders DROP CONSTRAINT orders_user_id_fkey, ADD FOREIGN KEY (user_id) REFERENCES users ON DELETE CASCADE;"
            "DELETE FROM users WHERE team = 1",
            "CREATE TABLE teams (id serial PRIMARY KEY, number int); CREATE UNIQUE INDEX ON teams (number);"
            "INSERT INTO teams (id, number) SELECT team, team FROM users ON CONFLICT DO NOTHING;"
            "SELECT setval('teams_id_seq', (SELECT max(id) FROM teams))"));
}

Test(file_schema, takes_other_schemas_arguments_and_settings) {
    const char *setup = SHOP
        "CREATE SCHEMA other; CREATE TABLE other.users (id int PRIMARY KEY); CREATE TABLE other.\"Odd \"\"one\" (id serial PRIMARY KEY, at timestamptz);"
        "INSERT INTO other.users SELECT generate_series(1, 10); INSERT INTO other.\"Odd \"\"one\" (at) VALUES ('2024-01-01 23:00Z')";
    assert_all(
        setup,
        WORDS(
            "ALTER TABLE public.users ADD FOREIGN KEY (id) REFERENCES other.users",
            "SET timezone = 'Asia/Tokyo'; BEGIN; ALTER TABLE other.\"Odd \"\"one\" ADD \"user\" date; UPDATE other.\"Odd \"\"one\" SET \"user\" = at;"
            "ALTER TABLE other.\"Odd \"\"one\" ALTER \"user\" SET NOT NULL; COMMIT"));
    write_job("label",
              "-- @arg label text\nALTER TABLE users ADD label text; UPDATE users SET label = :label || id");
    assert_exit(enqueue("label", "label=it's {table}", "--inline"), 0);
    assert_db("SELECT label FROM users WHERE id = 2", "it's {table}2");
}

Test(file_schema, writes_no_row_for_a_constant) {
    assert_migrates_quietly(
        SHOP,
        "ALTER TABLE orders ADD state text; UPDATE orders SET state = 'open'; ALTER TABLE orders ALTER state SET NOT NULL");
    assert_db("SELECT count(DISTINCT xmin::text) FROM orders", "1");
    assert_status("file", "rows_changed", "0");
}

Test(file_schema, takes_a_function_with_an_atomic_body) {
    needs_postgres(>= 14);
    assert_migrates_quietly(
        SHOP,
        "CREATE FUNCTION sign_of(n numeric) RETURNS int LANGUAGE sql IMMUTABLE BEGIN ATOMIC SELECT CASE WHEN n > 5 THEN 1 END; END;"
        "ALTER TABLE orders ADD sign int; UPDATE orders SET sign = sign_of(total)");
}

Test(file_schema, refuses_with_nothing_changed) {
    static const char *const cases[][2] = {
        {"ALTER TABLE orders ADD a int;\nUPDATE orders SET b = 1", "file.sql:2: column \"b\""},
        {"ALTER TABLE orders ADD a int;\nALTER TABLE orders DROP total",
         "file.sql:2: cannot drop column total"},
        {"ALTER TABLE orders ADD a int NOT NULL", "orders has rows"},
        {"ALTER TABLE orders ADD a numeric GENERATED ALWAYS AS (total * 2) STORED", "generated column"},
        {"CREATE DOMAIN small AS int CHECK (VALUE < 5); ALTER TABLE orders ADD a small",
         "would rewrite orders"},
        {"ALTER TABLE orders ADD EXCLUDE (note WITH =)", "exclusion constraint"},
        {"ALTER TABLE orders ADD a int; UPDATE orders SET a = user_id; DELETE FROM orders WHERE a = 1",
         "goes by what line 1 fills"},
        {"UPDATE users SET team = team + length(email); ALTER TABLE users DROP email",
         "the file drops column email of users"},
        {"ALTER TABLE users ADD a jsonb; UPDATE users u SET a = to_jsonb(u); ALTER TABLE users ADD b int",
         "reads whole rows"},
        {"-- @undo\nALTER TABLE users ADD a int; UPDATE users SET a = id",
         "does not go with a file that changes the schema"},
        {"-- @on-error skip\nALTER TABLE users ADD a int; UPDATE users SET a = id",
         "cannot complete past a bad row"},
    };
    migration_set_up(SHOP "CREATE VIEW totals AS SELECT total FROM orders");
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_file_refused(cases[i][0], cases[i][1]);
}
