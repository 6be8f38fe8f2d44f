// A later step destroys nothing that an earlier one has not dealt with, whatever the shape of the two.
#include "support/fixture.h"
#include "support/held_job.h"
#include "support/plain_case.h"
#include "support/session.h"

SUITE_WITH_SERVERS(between_steps);

#define COPY_CLOSED                                                                                          \
    "INSERT INTO archive SELECT o.* FROM orders o JOIN users u ON u.id = user_id WHERE closed;"
#define DELETE_CLOSED "DELETE FROM users WHERE closed"

// Users 21 to 30 are closed. Each has two orders and a tag.
static void create_tables(const char *more) {
    db_exec(formatted(
        "SET client_min_messages = warning; DROP SCHEMA public CASCADE; CREATE SCHEMA public;"
        "CREATE TABLE users (id int PRIMARY KEY, closed bool, phone text, spare text);"
        "CREATE TABLE orders (id int PRIMARY KEY, user_id int REFERENCES users ON DELETE CASCADE, cents int);"
        "CREATE TABLE tags (label int, user_id int REFERENCES users ON DELETE CASCADE, PRIMARY KEY (label, user_id));"
        "CREATE TABLE archive (LIKE orders INCLUDING ALL); CREATE TABLE leavers (id int PRIMARY KEY);"
        "CREATE INDEX ON orders (user_id); CREATE VIEW closed_users AS SELECT id FROM users WHERE closed;"
        "INSERT INTO users SELECT i, i > 20, 'p' || i FROM generate_series(1, 30) i;"
        "INSERT INTO orders SELECT i, i %% 30 + 1, i FROM generate_series(1, 60) i;"
        "INSERT INTO tags SELECT id, id FROM users; INSERT INTO leavers TABLE closed_users; %s; ANALYZE",
        more));
}

Test(between_steps, a_write_is_kept_and_its_row_is_listed) {
    static const struct {
        const char *job, *write, *kept, *setup;
    } cases[] = {
        {"UPDATE tags SET user_id = 1 WHERE user_id > 20;" DELETE_CLOSED, "INSERT INTO tags VALUES (29, 29)",
         "tags WHERE user_id = 29", "ALTER TABLE tags DROP CONSTRAINT tags_pkey"},
        {"INSERT INTO archive SELECT id, user_id, cents FROM orders; DELETE FROM leavers; WITH more AS (INSERT INTO orders VALUES (98, 1)) UPDATE orders SET spare = 1;" DELETE_CLOSED,
         "UPDATE orders SET cents = 500 WHERE id = 28", "orders WHERE cents = 500",
         "ALTER TABLE orders ADD spare int"},
        {"UPDATE tags SET user_id = 1 WHERE user_id > 20;" DELETE_CLOSED, "INSERT INTO tags VALUES (3, 29)",
         "tags WHERE (label, user_id) = (3, 29)", ""},
        {"MERGE INTO orders USING leavers l ON l.id = user_id WHEN MATCHED THEN UPDATE SET user_id = 1;" DELETE_CLOSED,
         "UPDATE orders SET user_id = 29 WHERE id = 2", "orders WHERE id = 2", ""},
        {"INSERT INTO users (id) SELECT id FROM orders WHERE id <= 30 ON CONFLICT (id) DO UPDATE SET spare = users.phone;"
         "DELETE FROM leavers; UPDATE users SET phone = NULL",
         "UPDATE users SET phone = 'new' WHERE id = 3", "users WHERE phone = 'new'", ""},
        {"INSERT INTO archive (id) SELECT length(phone) * 100 + id FROM users; DELETE FROM leavers; DELETE FROM closed_users",
         "UPDATE users SET phone = 'longer' WHERE id = 29", "users WHERE id = 29", ""},
        {COPY_CLOSED "DELETE FROM closed_users", "INSERT INTO orders VALUES (99, 29)", "orders WHERE id = 99",
         ""},
        {COPY_CLOSED
         "WITH more AS (INSERT INTO orders VALUES (98, 30)) INSERT INTO leavers VALUES (0);" DELETE_CLOSED,
         "UPDATE orders SET cents = 500 WHERE id = 28", "orders WHERE cents = 500", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        if (contains(cases[i].job, "MERGE") && postgres_version() < 15)
            continue;
        create_tables(cases[i].setup);
        plain_compare(cases[i].job);
        create_tables(cases[i].setup);
        struct child *run = held_job_start(WORDS("DELETE ON users", "DELETE ON leavers"),
                                           formatted(UNLOCKABLE "%s", cases[i].job));
        db_exec(cases[i].write);
        held_job_release(run, "partial");
        assert_db(formatted("SELECT count(*) FROM %s", cases[i].kept), "1");
    }
}

Test(between_steps, a_row_that_another_table_picks_later_is_left_alone) {
    for (
        const char **later = WORDS(
            "DELETE FROM users WHERE id IN (TABLE leavers)",
            "UPDATE orders SET cents = -1 FROM leavers l WHERE l.id = user_id; DELETE FROM orders WHERE cents < 0");
        *later; later++) {
        create_tables("");
        struct child *run = held_job_start(
            WORDS("DELETE ON tags"),
            formatted(UNLOCKABLE
                      "INSERT INTO archive SELECT o.* FROM orders o JOIN leavers l ON l.id = user_id;"
                      "DELETE FROM tags WHERE false; %s",
                      *later));
        db_exec("INSERT INTO leavers VALUES (5)");
        held_job_release(run, "succeeded");
        assert_db("SELECT count(*), count(*) FILTER (WHERE user_id = 5) FROM orders", "40|2");
    }
}

Test(between_steps, a_skipped_row_holds_up_the_step_that_would_destroy_it) {
    for (const char **job = WORDS(COPY_CLOSED DELETE_CLOSED,
                                  "WITH gone AS (DELETE FROM orders WHERE user_id > 20 RETURNING *)"
                                  " INSERT INTO archive SELECT * FROM gone ORDER BY cents LIMIT 100");
         *job; job++) {
        create_tables("ALTER TABLE archive ADD CONSTRAINT picky CHECK (cents <> 25)");
        assert_refused(enqueue("-c", *job, "--name=job", "--again", "--inline", "--on-error=skip"), 1,
                       "runs them again");
        assert_contains(status_field("job", "error"), "has skipped 1 row(s), which a later statement");
        assert_db("SELECT count(*) FROM orders WHERE id = 25", "1");
        db_exec("ALTER TABLE archive DROP CONSTRAINT picky");
        assert_exit(backfillctl("retry", "job", "--inline"), 0);
        assert_db("SELECT count(*), (SELECT count(*) FROM archive) FROM orders", "40|20");
    }
}

Test(between_steps, a_counter_trigger_lets_no_cascade_take_a_write_in_flight) {
    create_tables(
        "CREATE TABLE tally AS SELECT 0 AS n; CREATE FUNCTION tally() RETURNS trigger LANGUAGE plpgsql"
        " AS 'BEGIN UPDATE tally SET n = n + 1; RETURN NULL; END';"
        "CREATE TRIGGER tally AFTER DELETE ON users FOR EACH ROW EXECUTE FUNCTION tally()");
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; UPDATE orders SET cents = 500 WHERE id = 25");
    struct child *run =
        child_start("enqueue", "-c", COPY_CLOSED DELETE_CLOSED, "--inline", "--lock-timeout=20s");
    await_db("SELECT count(*) FROM pg_locks WHERE NOT granted AND locktype = 'transactionid'", "1");
    session_exec(application, "COMMIT");
    assert_exit(child_wait(run), 1);
    assert_db("SELECT cents FROM orders WHERE id = 25", "500");
}

Test(between_steps, refuses_rows_that_it_cannot_tell_from_the_application) {
    create_tables("CREATE FUNCTION bill() RETURNS trigger LANGUAGE plpgsql"
                  " AS 'BEGIN INSERT INTO orders VALUES (100 + OLD.id, 1); RETURN NULL; END';"
                  "CREATE TRIGGER bill AFTER DELETE ON users FOR EACH ROW EXECUTE FUNCTION bill()");
    assert_contains(plain_refusal(COPY_CLOSED DELETE_CLOSED), "could not be told from the application's");
    create_tables("ALTER TABLE leavers DROP CONSTRAINT leavers_pkey");
    assert_contains(plain_refusal("INSERT INTO archive TABLE leavers; DELETE FROM leavers"),
                    "without a key in leavers");
}

Test(between_steps, a_new_row_gets_all_of_the_job_or_none) {
    create_tables("");
    write_job(
        "job",
        "-- @throttle SELECT step = 1 AND to_regclass('go') IS NULL FROM backfill.runs\n"
        "UPDATE orders SET cents = cents + 1; DELETE FROM orders WHERE id NOT IN (SELECT max(cents) FROM orders GROUP BY user_id)");
    start_worker();
    assert_exit(enqueue("job"), 0);
    await_state("job", "throttled");
    db_exec("INSERT INTO orders VALUES (99, 1, 7); CREATE TABLE go ()");
    await_state("job", "succeeded");
    assert_db("SELECT cents FROM orders WHERE id = 99", "7");
}

Test(between_steps, each_schema_keeps_its_search_path_after_it_has_stored_rows) {
    create_tables("ALTER SCHEMA public RENAME TO shop; CREATE SCHEMA public");
    assert_exit(
        enqueue("--inline", "-c", "-- @schemas\nSELECT 'shop';\n-- @update\n" COPY_CLOSED DELETE_CLOSED), 0);
    assert_db("SELECT count(*), (SELECT count(*) FROM shop.archive) FROM shop.orders", "40|20");
}

Test(between_steps, the_writes_of_one_statement_agree_on_a_row_or_list_it) {
    static const char *const cases[][2] = {
        {"", "UPDATE orders SET cents = 2 WHERE id = 59"},
        {"ALTER TABLE orders DROP CONSTRAINT orders_pkey; CREATE INDEX ON orders (id)",
         "UPDATE orders SET user_id = 2 WHERE id = 60"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        create_tables(formatted("UPDATE orders SET cents = 2 - id %% 2; %s", cases[i][0]));
        struct child *run = held_job_start(
            WORDS("UPDATE ON orders"), UNLOCKABLE
            "WITH one AS (UPDATE orders SET cents = 2 WHERE cents = 1) UPDATE orders SET cents = 1 WHERE cents = 2");
        db_exec(cases[i][1]);
        held_job_release(run, "partial");
    }
}

Test(between_steps, the_writes_of_one_statement_leave_a_new_row_alone) {
    create_tables("");
    struct child *run = held_job_start(
        WORDS("INSERT ON archive"),
        UNLOCKABLE "WITH gone AS (SELECT max(id) AS id FROM users), noted AS (INSERT INTO archive TABLE gone)"
                   " DELETE FROM orders USING gone WHERE user_id = gone.id");
    db_exec("INSERT INTO orders VALUES (99, 30)");
    held_job_release(run, "succeeded");
    assert_db("SELECT id FROM orders WHERE user_id = 30", "99");
}
