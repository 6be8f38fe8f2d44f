// What the application writes after a plain job has stored its parts.
#include "support/fixture.h"
#include "support/plain_case.h"

SUITE_WITH_SERVERS(plain_live);

// Returns once the parts are stored, and the first batch waits for a lock that only this session passes.
static struct child *start_held(const char *sql) {

    db_exec("CREATE OR REPLACE FUNCTION wait_for_go() RETURNS trigger LANGUAGE plpgsql AS"
            " 'BEGIN PERFORM pg_advisory_xact_lock_shared(1); RETURN NULL; END'; SELECT pg_advisory_lock(1)");
    for (const char **table = WORDS("users", "orders", "archive"); *table; table++)
        db_exec(formatted("DROP TRIGGER IF EXISTS hold ON %s; CREATE TRIGGER hold BEFORE %s ON %s"
                          " FOR EACH STATEMENT EXECUTE FUNCTION wait_for_go()",
                          *table, text_equal(*table, "orders") ? "DELETE" : "INSERT OR UPDATE OR DELETE",
                          *table));
    struct child *run = child_start("enqueue", "-c", sql, "--inline", "--batch-size=5");
    await_lock_wait();
    return run;
}

static void release(struct child *run) {
    db_exec("SELECT pg_advisory_unlock(1)");
    assert_exit(child_wait(run), 0);
}

Test(plain_live, builds_on_what_the_application_writes_after_a_part_was_stored) {
    plain_create_shop(20);
    struct child *run = start_held("WITH r AS (SELECT id, rank() OVER (ORDER BY name) FROM users)"
                                   " UPDATE users u SET name = name || '~' || rank FROM r WHERE r.id = u.id");
    db_exec("UPDATE users SET name = 'new' WHERE id = 1");
    release(run);
    assert_db("SELECT name FROM users WHERE id = 1", "new~1");

    run = start_held("UPDATE users u SET n = u.n + p.n FROM users p WHERE p.id = u.id - 1 AND u.team > 0");
    db_exec("UPDATE users SET n = 100 WHERE id = 18; UPDATE users SET team = 0 WHERE id = 19");
    release(run);
    assert_db("SELECT n FROM users WHERE id IN (18, 19) ORDER BY id", "117\n19");

    db_exec("UPDATE orders SET user_id = 99 WHERE id > 38");
    run = start_held("DELETE FROM orders WHERE user_id NOT IN (SELECT id FROM users)");
    db_exec("UPDATE orders SET user_id = 1 WHERE id = 40");
    release(run);
    assert_db("SELECT id FROM orders WHERE id > 38", "40");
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
        struct child *run = start_held(*sql);
        db_exec("INSERT INTO orders VALUES (41, 1, 1); UPDATE orders SET cents = 500 WHERE id = 35");
        release(run);
        assert_db("SELECT id, cents FROM orders WHERE id > 30 ORDER BY id", "35|500\n41|1");
        assert_db("SELECT count(*) FROM archive WHERE id <= 40", "10");
    }
}

Test(plain_live, deletes_no_child_by_cascade_that_it_has_not_copied) {
    plain_create_shop(20);
    db_exec("ALTER TABLE orders ADD FOREIGN KEY (user_id) REFERENCES users ON DELETE CASCADE NOT VALID");
    struct child *run = start_held("INSERT INTO archive SELECT * FROM orders; DELETE FROM users");
    db_exec("INSERT INTO orders VALUES (41, 3, 1)");
    release(run);
    assert_db("SELECT id FROM users", "3");
}

Test(plain_live, deletes_no_grandchild_that_it_has_not_copied) {
    plain_create_shop(20);
    db_exec("ALTER TABLE orders ADD FOREIGN KEY (user_id) REFERENCES users ON DELETE CASCADE NOT VALID;"
            "CREATE TABLE items (id int PRIMARY KEY, order_id int REFERENCES orders ON DELETE CASCADE);"
            "INSERT INTO items SELECT id, id FROM orders");
    struct child *run = start_held("INSERT INTO archive (id) SELECT id FROM items; DELETE FROM users");
    db_exec("INSERT INTO orders VALUES (41, 3, 1); INSERT INTO items VALUES (41, 41)");
    release(run);
    assert_db("SELECT id FROM users", "3");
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
        struct child *run = start_held(formatted(COPY " ORDER BY cents; %s" DELETE, *between));
        db_exec("INSERT INTO orders VALUES (41, 1, 1); UPDATE orders SET cents = 500 WHERE id = 35");
        release(run);
        assert_db("SELECT id, cents FROM orders WHERE id > 30 ORDER BY id", "35|500\n41|1");
    }
}
