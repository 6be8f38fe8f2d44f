// Reads and writes that a statement's text does not show. In most cases each row gets a value from the row
// before it, which a later batch would find changed.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_hidden);

#define LONG_NAME "a_name_that_goes_on_for_so_long_that_the_server_cuts_it_short_here"
#define TRIGGER(event, body)                                                                                 \
    "CREATE FUNCTION fire() RETURNS trigger LANGUAGE plpgsql AS $f$BEGIN " body "; RETURN NEW; END$f$;"      \
    "CREATE TRIGGER fire " event " EXECUTE FUNCTION fire('stock');"
#define SEEN "reads rows of t that other batches"
#define AFTER_UPDATE "AFTER UPDATE ON t FOR EACH ROW"
#define FROM_STOCK "UPDATE t SET n = n + (SELECT n FROM stock WHERE id = 1)"

static const char tables[] =
    "CREATE TABLE t (id int PRIMARY KEY, n int); INSERT INTO t SELECT i, i % 2 FROM generate_series(1, 24) i;"
    "CREATE TABLE source (LIKE t INCLUDING ALL); INSERT INTO source TABLE t;"
    "CREATE TABLE stock (LIKE t INCLUDING ALL); INSERT INTO stock VALUES (1, 100); CREATE TABLE log (n bigint);"
    "CREATE FUNCTION earlier(int) RETURNS int STABLE LANGUAGE sql AS 'SELECT n + 10 FROM t WHERE id = $1 - 1';"
    "CREATE FUNCTION take() RETURNS void LANGUAGE sql AS 'UPDATE stock SET n = n - 1';"
    "CREATE TYPE box AS (n int);"
    "CREATE FUNCTION boxed(int) RETURNS public.box STABLE LANGUAGE sql AS 'SELECT ROW(earlier($1))::public.box';"
    "CREATE CAST (int AS public.box) WITH FUNCTION boxed(int) AS ASSIGNMENT";

Test(plain_hidden, reads_in_the_statement) {
    static const struct plain_case cases[] = {
        {"",
         .sql =
             "UPDATE t SET n = 5 FROM t p WHERE p.id = t.id - 1 AND p.n IN (SELECT n FROM source WHERE id <= t.id)"},
        {"", "INSERT INTO t TABLE source ON CONFLICT (id) DO UPDATE SET n = earlier(t.id)", SEEN},
        {"", "INSERT INTO t TABLE source ON CONFLICT (id) DO UPDATE SET n = 50 WHERE earlier(t.id) < 20",
         SEEN},
        {"CREATE FUNCTION above(int, int) RETURNS bool STABLE LANGUAGE sql AS 'SELECT earlier($1) > $2';"
         "CREATE OPERATOR >>> (LEFTARG = int, RIGHTARG = int, FUNCTION = above)",
         .sql = "UPDATE t SET n = -9 WHERE id >>> ANY (ARRAY[5, 6])"},
        {"", .sql = "UPDATE t SET n = (id::public.box).n"},
        {"ALTER TABLE t ADD b public.box", "UPDATE t SET b = id, n = 7", SEEN},
        {"CREATE FUNCTION step(int, int) RETURNS int STABLE LANGUAGE sql AS 'SELECT earlier($2)';"
         "CREATE AGGREGATE folded(int) (SFUNC = step, STYPE = int)",
         .sql = "UPDATE t SET n = (SELECT folded(id) FROM source WHERE id = t.id)"},
        {"ALTER TABLE t ADD twice int GENERATED ALWAYS AS (n * 2) STORED",
         .sql = "UPDATE t SET n = 1 + (SELECT twice FROM t p WHERE p.id = t.id - 1)"},
        {"CREATE FUNCTION total() RETURNS int STABLE LANGUAGE sql AS 'SELECT sum(n)::int FROM t';"
         "ALTER TABLE t ALTER n SET DEFAULT total()",
         "UPDATE t SET n = DEFAULT", SEEN},
        {"ALTER TABLE t RENAME n TO " LONG_NAME,
         .sql = "UPDATE t SET " LONG_NAME "_too = (SELECT " LONG_NAME " FROM t p WHERE p.id = t.id - 1)"},
        {"",
         .sql =
             "UPDATE U&\"!0074\" UESCAPE '!' SET U&\"\\+00006e\" = (SELECT n FROM t p WHERE p.id = t.id - 1)"},
    };
    plain_check_cases(tables, cases, COUNT_OF(cases));
}

Test(plain_hidden, reads_in_a_merge) {
    needs_postgres(>= 15);
    static const struct plain_case cases[] = {
        {"", "MERGE INTO t USING source s ON s.id = t.id WHEN MATCHED THEN UPDATE SET n = earlier(s.id)",
         SEEN},
        {"", "MERGE INTO t USING source s ON s.id = t.id WHEN MATCHED AND earlier(s.id) > 0 THEN DELETE",
         SEEN},
        {"CREATE FUNCTION standard(int) RETURNS int STABLE BEGIN ATOMIC SELECT n FROM t WHERE id = $1 - 1; END",
         "MERGE INTO t USING source s ON s.id = t.id WHEN MATCHED THEN UPDATE SET n = standard(s.id)", SEEN},
    };
    plain_check_cases(tables, cases, COUNT_OF(cases));
}

#define OUTER(body)                                                                                          \
    "CREATE FUNCTION f(k int) RETURNS int STABLE LANGUAGE plpgsql AS $f$DECLARE r int; BEGIN " body "; END$f$"

Test(plain_hidden, reads_in_a_function) {
    static const struct plain_case cases[] = {
        {OUTER("EXECUTE 'SELECT n FROM ' || 't WHERE id = $1' INTO r USING k - 1; RETURN r"),
         .sql = "UPDATE t SET n = f(id) -- dynamic"},
        {OUTER("EXECUTE 'SELECT earlier($1)' INTO r USING k; RETURN r"),
         .sql = "UPDATE t SET n = f(id) -- dynamic call"},
        {OUTER("RETURN (k::public.box).n"), .sql = "UPDATE t SET n = f(id) -- cast"},
        {"CREATE FUNCTION before(source) RETURNS int STABLE LANGUAGE sql AS 'SELECT earlier($1.id)';" OUTER(
             "RETURN (SELECT s.before FROM source s WHERE id = k)"),
         .sql = "UPDATE t SET n = f(id) -- call as a field"},
        {OUTER("RETURN (SELECT p.x FROM t AS p (id, x) WHERE id = k - 1)"),
         .sql = "UPDATE t SET n = f(id) -- column alias"},
        {OUTER("RETURN (SELECT min(p.id) FROM t p NATURAL JOIN source WHERE p.id = k - 1)"),
         .sql = "UPDATE t SET n = f(id) -- natural join"},
        {OUTER("RETURN (SELECT U&\"\\006e\" FROM U&\"\\0074\" WHERE id = k - 1)"),
         .sql = "UPDATE t SET n = f(id) -- escapes"},
        {"CREATE FUNCTION f(k int, n int DEFAULT earlier(2)) RETURNS int STABLE LANGUAGE sql AS 'SELECT $2'",
         .sql = "UPDATE t SET n = f(id) -- default argument"},
    };
    plain_check_cases(tables, cases, COUNT_OF(cases));
}

Test(plain_hidden, writes_in_a_trigger) {
    static const struct plain_case cases[] = {
        {TRIGGER(AFTER_UPDATE, "EXECUTE format('UPDATE %I SET n = n - 1', TG_ARGV[0])"),
         .sql = FROM_STOCK " -- dynamic"},
        {TRIGGER(AFTER_UPDATE, "EXECUTE 'SELECT take()'"), .sql = FROM_STOCK " -- dynamic call"},
        {TRIGGER(AFTER_UPDATE, "EXECUTE format('SELECT %I()', 'take')"), .sql = FROM_STOCK " -- any call"},
        {TRIGGER(
             AFTER_UPDATE,
             "TRUNCATE source, log") "INSERT INTO log VALUES (1); CREATE FUNCTION logged() RETURNS bigint STABLE LANGUAGE sql AS 'SELECT count(*) FROM log'",
         .sql = "UPDATE t SET n = n + logged()"},
        {"CREATE TABLE p (id int PRIMARY KEY, n int) PARTITION BY RANGE (id);"
         "CREATE TABLE low PARTITION OF p FOR VALUES FROM (0) TO (99); CREATE TABLE high PARTITION OF p DEFAULT; INSERT INTO p TABLE t;"
         "CREATE FUNCTION shift(k int) RETURNS int LANGUAGE sql AS 'UPDATE p SET id = id + 100 WHERE id = k RETURNING 1';" TRIGGER(
             "AFTER INSERT ON high FOR EACH ROW", "PERFORM take()"),
         .sql = FROM_STOCK " + shift(id)"},
        {"CREATE FUNCTION taken() RETURNS bool LANGUAGE sql AS 'SELECT true FROM take()';" TRIGGER(
             AFTER_UPDATE " WHEN (taken())", "NULL"),
         .sql = FROM_STOCK " -- in WHEN"},
        {TRIGGER("AFTER UPDATE ON t REFERENCING NEW TABLE fresh", "INSERT INTO log SELECT n FROM fresh"),
         .sql = "UPDATE t SET n = n + 1"},
        {TRIGGER("AFTER UPDATE ON t REFERENCING NEW TABLE fresh",
                 "UPDATE stock SET n = n + (SELECT sum(n) FROM fresh)"),
         .sql = "UPDATE t SET n = n + 2"},
        {TRIGGER("AFTER UPDATE ON t REFERENCING NEW TABLE fresh",
                 "INSERT INTO log SELECT max(id) FROM fresh"),
         "UPDATE t SET n = n + 3", "transition table"},
        {TRIGGER("AFTER UPDATE ON t REFERENCING NEW TABLE fresh",
                 "EXECUTE 'INSERT INTO log SELECT count(*) FROM fresh'"),
         "UPDATE t SET n = n + 4", "transition table"},
    };
    plain_check_cases(tables, cases, COUNT_OF(cases));
}

Test(plain_hidden, a_trigger_that_only_reads_or_cannot_fire_costs_nothing) {
    static const char *const harmless[][2] = {
        {TRIGGER(AFTER_UPDATE, "PERFORM n FROM stock"), ""},
        {TRIGGER("AFTER UPDATE OF id OR DELETE ON t FOR EACH ROW", "PERFORM take()"), ""},
        {TRIGGER(AFTER_UPDATE " WHEN (OLD.id IS DISTINCT FROM NEW.id)", "PERFORM take()"), ""},
        {TRIGGER(AFTER_UPDATE, "PERFORM take()") "ALTER TABLE t ENABLE REPLICA TRIGGER fire", ""},
        {TRIGGER(AFTER_UPDATE, "PERFORM take()"), "SET session_replication_role = replica;"},
    };
    db_exec(tables);
    for (size_t i = 0; i < COUNT_OF(harmless); i++) {
        db_exec(formatted("DROP FUNCTION IF EXISTS fire CASCADE; %s", harmless[i][0]));
        assert_lacks(plain_compare(formatted("%s" FROM_STOCK, harmless[i][1])), "computed once");
    }
    assert_contains(plain_compare(FROM_STOCK), "computed once");
}
