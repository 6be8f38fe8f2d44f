// A batch loses no write of the application, and its triggers work as they do for the application.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(isolation);

// The application adds 1 to account 7 without pause, and counts its writes, until it is told to stop.
static struct session *start_hot_writer(void) {
    db_exec(
        "CREATE TABLE accounts (id int PRIMARY KEY, balance bigint DEFAULT 0, writes bigint DEFAULT 0);"
        " CREATE TABLE refunds (id int PRIMARY KEY, account int UNIQUE, cents int); CREATE TABLE stop ();"
        " INSERT INTO accounts SELECT generate_series(1, 12); INSERT INTO refunds SELECT id, id, 1000 FROM accounts;"
        " CREATE FUNCTION store(int, bigint) RETURNS void LANGUAGE sql AS 'UPDATE accounts SET balance = $2 WHERE id = $1'");
    struct session *application = session_open(fixture.postgres->url);
    session_send(application, "DO $$BEGIN WHILE NOT EXISTS (TABLE stop) LOOP"
                              " UPDATE accounts SET balance = balance + 1, writes = writes + 1 WHERE id = 7;"
                              " PERFORM pg_sleep(0.005); COMMIT; END LOOP; END$$");
    await_db("SELECT writes > 0 FROM accounts WHERE id = 7", "t");
    return application;
}

#define NEW_BALANCES                                                                                         \
    "-- @query\nSELECT r.id, account, balance + cents AS balance FROM refunds r JOIN accounts a ON a.id = account;\n"

Test(isolation, a_hot_row_in_another_table_keeps_every_write) {
    static const char *const jobs[] = {
        NEW_BALANCES "-- @each\nUPDATE accounts SET balance = :balance WHERE id = :account",
        NEW_BALANCES
        "-- @update\nUPDATE accounts SET balance = r.balance FROM :rows r WHERE accounts.id = r.account",
        NEW_BALANCES "-- @each\nSELECT store(:account, :balance)",
        NEW_BALANCES
        "-- @each\nINSERT INTO accounts VALUES (:account, :balance) ON CONFLICT (id) DO UPDATE SET balance = excluded.balance",
        "-- @table refunds\n-- @per-batch\nUPDATE accounts SET balance = old.balance + cents FROM refunds JOIN accounts old ON old.id = account"
        " WHERE accounts.id = account AND :batch",
        "-- @isolation repeatable-read\n" NEW_BALANCES
        "-- @each\nUPDATE accounts SET balance = :balance WHERE id = :account",
    };
    struct session *application = start_hot_writer();
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        assert_exit(enqueue(write_job(formatted("refund_%zu", i), jobs[i]), "--inline"), 0);
        assert_db("SELECT DISTINCT balance - writes FROM accounts", formatted("%zu", 1000 * (i + 1)));
    }
    db_exec("INSERT INTO stop DEFAULT VALUES");
    assert_text(session_finish(application), NULL);
}

static void create_audit(const char *lock) {
    counters_create(600);
    db_exec(formatted(
        "CREATE TABLE audit (seq bigint); CREATE INDEX ON audit (seq); CREATE TABLE head AS SELECT 1 AS id;"
        " CREATE FUNCTION next_entry() RETURNS void LANGUAGE plpgsql AS $$BEGIN %s"
        " INSERT INTO audit SELECT coalesce(max(seq), 0) + 1 FROM audit; END$$;"
        " CREATE FUNCTION log() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM next_entry(); RETURN NULL; END';"
        " CREATE TRIGGER log AFTER UPDATE ON counters FOR EACH ROW EXECUTE FUNCTION log()",
        lock));
}

// The application has the lock, and an entry that the batch's snapshot cannot see.
static void assert_numbers_stay_unique(const char *lock) {
    create_audit(lock);
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT next_entry()");
    struct child *run = start_bump_inline("--lock-timeout=1m");
    await_lock_wait();
    session_exec(application, "COMMIT");
    assert_exit(child_wait(run), 0);
    assert_each_row_once("counters");
    assert_db("SELECT count(*), count(DISTINCT seq) FROM audit", "601|601");
}

Test(isolation, a_trigger_that_takes_an_advisory_lock_reads_what_was_committed) {
    assert_numbers_stay_unique("PERFORM pg_advisory_xact_lock(42);");
}

Test(isolation, and_so_does_one_that_locks_a_row) {
    assert_numbers_stay_unique("PERFORM FROM head FOR UPDATE;");
}

Test(isolation, lanes_do_not_race_in_a_trigger_that_reads_what_it_writes) {
    create_audit("");
    start_worker();
    assert_exit(enqueue("bump", "--wait", "--lanes=4", "--batch-size=20"), 0);
    assert_db("SELECT count(*), count(DISTINCT seq) FROM audit", "600|600");
}

Test(isolation, a_job_that_is_safe_at_no_level_is_refused_until_one_is_chosen) {
    create_audit("PERFORM pg_advisory_xact_lock(42);");
    write_job(
        "bump",
        "-- @query\nSELECT id, n + 1 AS n FROM counters;\n"
        "-- @each\nINSERT INTO counters VALUES (:id, :n) ON CONFLICT (id) DO UPDATE SET n = excluded.n");
    struct outcome refused = bump_inline();
    assert_exit(refused, 2);
    assert_contains(refused.err, "-- @isolation read-committed");
    assert_exit(bump_inline("--isolation=read-committed"), 0);
    assert_each_row_once("counters");
}

Test(isolation, the_setting_overrules_the_choice) {
    db_exec("CREATE TABLE t (id int PRIMARY KEY, level text); INSERT INTO t VALUES (1)");
    write_job("note",
              "-- @table t\nUPDATE t SET level = current_setting('transaction_isolation') WHERE :batch");
    const char *const levels[][2] = {
        {"auto", "repeatable read"}, {"READ COMMITTED", "read committed"}, {"serializable", "serializable"}};
    for (size_t i = 0; i < COUNT_OF(levels); i++) {
        assert_exit(enqueue("note", "--inline", "--again", "--isolation", levels[i][0]), 0);
        assert_db("SELECT level FROM t", levels[i][1]);
    }
    assert_contains(enqueue("note", "--isolation=strict").err, "is not auto, read-committed");
}

Test(isolation, a_row_that_comes_between_a_copy_and_its_delete_stays) {
    db_exec(
        "CREATE TABLE t (id int PRIMARY KEY); INSERT INTO t VALUES (1), (3); CREATE TABLE archive (id int)");
    write_job(
        "move",
        "-- @table t\n-- @isolation read-committed\nINSERT INTO archive SELECT id FROM t WHERE :batch;\n"
        "SELECT pg_advisory_xact_lock(1);\nDELETE FROM t WHERE :batch");
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT pg_advisory_xact_lock(1)");
    struct child *run = child_start("enqueue", "move", "--inline", "--lock-timeout=1m");
    await_lock_wait();
    session_exec(application, "INSERT INTO t VALUES (2); COMMIT");
    assert_exit(child_wait(run), 0);
    assert_db("SELECT id FROM t UNION ALL SELECT id FROM archive ORDER BY 1", "1\n2\n3");
}

// The counter alone would call for READ COMMITTED, where no lock keeps a new event out.
Test(isolation, and_so_does_one_in_another_table_with_a_counter) {
    static const char *const jobs[][2] = {
        {"-- @table users\n", "user_id IN (SELECT id FROM users WHERE :batch)"},
        {"-- @query\nSELECT id FROM users;\n-- @update\n", "user_id = ANY(:keys)"}};
    db_exec(
        "CREATE TABLE users (id int PRIMARY KEY); INSERT INTO users VALUES (1);"
        " CREATE TABLE events (user_id int); CREATE TABLE archive (user_id int);"
        " CREATE TABLE stats AS SELECT 0 AS deleted; CREATE FUNCTION count_it() RETURNS trigger LANGUAGE plpgsql"
        " AS 'BEGIN UPDATE stats SET deleted = deleted + 1; RETURN NULL; END';"
        " CREATE TRIGGER count_it AFTER DELETE ON events FOR EACH ROW EXECUTE FUNCTION count_it();"
        " CREATE TABLE owners AS TABLE users; ALTER TABLE owners ADD PRIMARY KEY (id);"
        " ALTER TABLE archive ADD FOREIGN KEY (user_id) REFERENCES owners");
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        db_exec("TRUNCATE events, archive; INSERT INTO events VALUES (1)");
        write_job(
            "move",
            formatted("%sINSERT INTO archive SELECT * FROM events WHERE %s;\nDELETE FROM events WHERE %s",
                      jobs[i][0], jobs[i][1], jobs[i][1]));
        struct session *application = session_open(fixture.postgres->url);
        session_exec(application, "BEGIN; SELECT FROM owners FOR UPDATE");
        struct child *run = child_start("enqueue", "move", "--inline", "--again", "--lock-timeout=1m");
        await_lock_wait();
        session_exec(application, "INSERT INTO events VALUES (1); COMMIT");
        assert_exit(child_wait(run), 0);
        assert_db("SELECT count(*) FROM (TABLE events UNION ALL TABLE archive) kept", "2");
    }
}
