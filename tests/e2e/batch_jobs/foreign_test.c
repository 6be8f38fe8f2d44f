// A foreign table commits apart from the batch that writes it.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(foreign);

// `far` is the table `near`, by way of a second connection.
static void create_tables(void) {
    db_exec(formatted(
        "CREATE EXTENSION postgres_fdw; CREATE SERVER loop FOREIGN DATA WRAPPER postgres_fdw"
        " OPTIONS (host '127.0.0.1', port '%d', dbname 'postgres'); CREATE USER MAPPING FOR PUBLIC SERVER loop OPTIONS (user 'postgres');"
        "CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t SELECT i, i FROM generate_series(1, 20) i;"
        "CREATE TABLE near (LIKE t INCLUDING ALL);"
        "CREATE FOREIGN TABLE far (id int, n int) SERVER loop OPTIONS (table_name 'near')",
        fixture.postgres->port));
}

Test(foreign, a_write_that_a_repeat_would_double_is_refused) {
    create_tables();
    db_exec(
        "CREATE VIEW far_view AS TABLE far; CREATE TABLE split (id int, n int) PARTITION BY RANGE (id);"
        "CREATE FOREIGN TABLE split_far PARTITION OF split DEFAULT SERVER loop OPTIONS (table_name 'near');"
        "CREATE FUNCTION send() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN INSERT INTO far SELECT OLD.*; RETURN NULL; END';"
        "CREATE TRIGGER send AFTER DELETE ON t FOR EACH ROW EXECUTE FUNCTION send()");
    for (const char **sql =
             WORDS("INSERT INTO far TABLE t", "INSERT INTO far_view TABLE t", "INSERT INTO split TABLE t",
                   "INSERT INTO far VALUES (1, 1)", "DELETE FROM t",
                   "-- @table t\nUPDATE far SET n = far.n + 1 FROM t WHERE t.id = far.id AND :batch",
                   "-- @query\nSELECT id FROM t;\n-- @each\nINSERT INTO far VALUES (:id, 0)");
         *sql; sql++)
        assert_contains(plain_refusal(*sql), "-- @at-least-once");
}

Test(foreign, a_harmless_or_accepted_repeat_runs_and_commits_durably) {
    create_tables();
    db_exec("CREATE TABLE seen (setting text); CREATE FUNCTION see() RETURNS trigger LANGUAGE plpgsql AS"
            " 'BEGIN INSERT INTO seen SELECT current_setting(''synchronous_commit''); RETURN NULL; END';"
            "CREATE TRIGGER see AFTER INSERT ON far EXECUTE FUNCTION see()");
    for (const char **sql = WORDS("INSERT INTO far TABLE t ON CONFLICT DO NOTHING",
                                  "-- @at-least-once\nINSERT INTO far TABLE t");
         *sql; sql++) {
        db_exec("TRUNCATE near, seen");
        assert_exit(enqueue("-c", *sql, "--inline", "--batch-size=7"), 0);
        assert_db("SELECT * FROM near ORDER BY id", db_value("SELECT * FROM t ORDER BY id"));
        assert_db("SELECT bool_and(setting <> 'off') FROM seen", "t");
    }
}
