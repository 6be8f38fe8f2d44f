// backfill.enqueue, backfill.ensure_succeeded and backfill.status, as a migration uses them.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

#define BUMP "UPDATE counters SET n = n + 1"

static void set_up(void) {
    fixture_start();
    counters_create(10);
    db_exec(backfillctl("schema").out);
}

TestSuite(sql_functions, .init = set_up, .fini = fixture_stop);

static const char *call(const char *name, const char *sql, const char *more) {
    return formatted("SELECT backfill.enqueue('%s', $job$%s$job$%s)", name, sql, more ? more : "");
}

// PostgreSQL's error, or "".
static const char *error_of(const char *sql) {
    struct session *session = session_open(fixture.postgres->url);
    session_send(session, sql);
    const char *error = session_finish(session);
    session_close(session);
    return error ? error : "";
}

struct example {
    const char *sql;
    const char *expected;
    const char *more;   // further parameters
    const char *before; // in the same transaction
};

// `expected` is the run's state and the values of n.
static void try_examples(const struct example *examples, size_t count) {
    for (const struct example *example = examples; example < examples + count; example++) {
        db_exec(formatted("BEGIN; %s", example->before ? example->before : ""));
        db_exec(call("job", example->sql, example->more));
        const char *outcome =
            formatted("%s %s", db_value("SELECT state FROM backfill.runs WHERE job = 'job'"),
                      counter_values("public.counters"));
        cr_expect(text_equal(outcome, example->expected), "%s\n%s\n  is: %s\n  expected: %s",
                  shown(example->before), example->sql, outcome, example->expected);
        db_exec("ROLLBACK");
    }
}

Test(sql_functions, a_small_job_runs_at_once_in_any_form) {
    needs_postgres(>= 13);
    static const struct example examples[] = {
        {.sql = BUMP, .expected = "succeeded 1"},
        {.sql = "-- migrate:up\n" BUMP "\n-- migrate:down\nDELETE FROM counters", .expected = "succeeded 1"},
        {.sql = BUMP "; -- migrate:down\nDELETE FROM counters", .expected = "succeeded 1"},
        {.sql = "-- +goose Down\nDELETE FROM counters;\n-- +goose Up\n" BUMP, .expected = "succeeded 1"},
        {.sql = "\xEF\xBB\xBF-- @author me\r\n\\timing on\r\n\\set ON_ERROR_STOP on\r\nBEGIN;\r\n" BUMP
                ";\r\nCOMMIT;\r\nVACUUM ANALYZE counters;\r\n",
         .expected = "succeeded 1"},
        {.sql = BUMP "; update counters set n = n * 5;; -- the end", .expected = "succeeded 5"},
        {.sql =
             "UPDATE counters /* a; /* b; */ 'c */ SET n = length(';--' || E'\\';' || $a$;$$:x$a$ || $$'$$)",
         .expected = "succeeded 11"},
        {.sql = "UPDATE counters SET n = cardinality((ARRAY[1, 2, 3])[2:n + 3]) + '1'::int",
         .expected = "succeeded 3"},
        {.sql = "WITH moved AS (UPDATE counters SET n = 4 RETURNING id) SELECT count(*) FROM moved",
         .expected = "succeeded 4"},
        {.sql = "SET TIME ZONE 'Asia/Tokyo'; SET app.more TO 1; UPDATE counters"
                " SET n = extract(hour FROM to_timestamp(0)) + current_setting('app.more')::int",
         .expected = "succeeded 10"},
        {.sql = BUMP ";\n-- @verify\nSELECT id FROM counters WHERE n <> 1 AND :batch",
         .expected = "succeeded 1"},
        {.sql = "-- @max-rate 1\n-- @at 2020-01-01\n" BUMP "\n-- migrate:down\n", .expected = "succeeded 1"},
        {.sql = "-- @after first\n" BUMP,
         .expected = "succeeded 2",
         .before = "SELECT backfill.enqueue('first', '" BUMP "')"},
        {.sql = "-- @undo n\n" BUMP, .expected = "succeeded ", .before = "DELETE FROM counters"},
        {.sql = "UPDATE counters SET n = :n", .expected = "succeeded 7", .more = ", '{\"n\": 7}'"},
        {.sql = "UPDATE :\"table\" SET n = length(:'word')",
         .expected = "succeeded 27",
         .more = ", $${\"table\": \"public.counters\", \"word\": \"'); DELETE FROM counters; \\\\\"}$$"},
        {.sql =
             "-- @arg ids int[]\n-- @arg n int = 3 -- it's three\nUPDATE counters SET n = :N WHERE id = ANY (:ids)",
         .expected = "succeeded 0,3",
         .more = ", '{\"ids\": [1, 2]}'"},
        {.sql = "-- @arg value sql\nUPDATE counters SET n = 1-:value",
         .expected = "succeeded 3",
         .more = ", '{\"value\": \"-2 -- two\"}'"},
    };
    try_examples(examples, COUNT_OF(examples));
}

Test(sql_functions, a_job_that_may_be_large_or_is_held_is_left_to_the_workers) {
    needs_postgres(>= 13);
    db_exec(
        "CREATE TABLE big (id int PRIMARY KEY, counter bigint DEFAULT 1) WITH (autovacuum_enabled = off);"
        "ANALYZE big; INSERT INTO big SELECT generate_series(1, 10001);"
        "CREATE VIEW big_view AS TABLE big;"
        "CREATE FUNCTION size() RETURNS bigint LANGUAGE plpgsql AS 'BEGIN RETURN (SELECT count(*) FROM Big_View); END';"
        "CREATE FUNCTION measure() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM size(); RETURN NEW; END';"
        "CREATE FUNCTION pass() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NEW; END'");
    static const char refers[] =
        "ALTER TABLE big ADD FOREIGN KEY (counter) REFERENCES counters ON DELETE CASCADE";
    static const struct example examples[] = {
        {.sql = "UPDATE big SET counter = 2 WHERE id = 1", .expected = "queued 0"},
        {.sql = BUMP "; DELETE FROM big", .expected = "queued 0"},
        {.sql = BUMP " WHERE id IN (SELECT id FROM big_view)", .expected = "queued 0"},
        {.sql = BUMP " WHERE size() > 0", .expected = "queued 0"},
        {.sql = BUMP,
         .expected = "queued 0",
         .before = "CREATE TRIGGER t BEFORE UPDATE ON counters FOR EACH ROW EXECUTE FUNCTION measure()"},
        {.sql = BUMP,
         .expected = "succeeded 1",
         .before = "CREATE TRIGGER t BEFORE UPDATE ON counters FOR EACH ROW EXECUTE FUNCTION pass()"},
        {.sql = "DELETE FROM counters", .expected = "queued 0", .before = refers},
        {.sql = BUMP, .expected = "succeeded 1", .before = refers},
        {.sql = "INSERT INTO parent SELECT -id, 0 FROM counters",
         .expected = "queued 0",
         .before = "CREATE TABLE parent (LIKE big) PARTITION BY HASH (id);"
                   "ALTER TABLE parent ATTACH PARTITION big FOR VALUES WITH (MODULUS 1, REMAINDER 0)"},
        {.sql = "INSERT INTO counters SELECT g, 1 FROM generate_series(11, 50000) g", .expected = "queued 0"},
        {.sql = "INSERT INTO counters SELECT generate_series(11, 50000), 1", .expected = "queued 0"},
        {.sql = BUMP, .expected = "queued 0", .before = "SET LOCAL backfill.inline_rows = 9"},
        {.sql = BUMP " WHERE size() > 0",
         .expected = "succeeded 1",
         .before = "SET LOCAL backfill.inline_rows = 10011"},
        {.sql = "-- @table counters\n" BUMP " WHERE :batch", .expected = "queued 0"},
        {.sql = "-- @query\nSELECT id FROM counters;\n-- @each\n" BUMP " WHERE id = :id",
         .expected = "queued 0"},
        {.sql = "-- @undo n\n" BUMP, .expected = "queued 0"},
        {.sql = "-- @after first\n" BUMP, .expected = "queued 0"},
        {.sql = BUMP, .expected = "queued 0", .more = ", settings => '{\"at\": \"2999-01-01\"}'"},
        {.sql = BUMP, .expected = "queued 0", .before = "INSERT INTO backfill.pauses VALUES ('paused:job')"},
        {.sql = "-- @on-error skip\nUPDATE counters SET n = 1 / (id - 5)", .expected = "queued 0"},
    };
    try_examples(examples, COUNT_OF(examples));

    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT FROM counters WHERE id = 9 FOR UPDATE");
    try_examples(&(struct example){.sql = BUMP, .expected = "queued 0"}, 1);
    session_exec(application, "ROLLBACK; BEGIN; INSERT INTO counters VALUES (11, 0)");
    try_examples(&(struct example){.sql = BUMP "; DELETE FROM counters", .expected = "queued 0"}, 1);
}

Test(sql_functions, a_fault_that_can_be_seen_fails_the_migration_whatever_the_size) {
    static const struct example examples[] = {
        {.sql = "UPDATE counters SET m = 1",
         .expected = "column \"m\" of relation \"counters\" does not exist"},
        {.sql = "-- @table counters\nUPDATE counters SET m = 1 WHERE :batch", .expected = "column \"m\""},
        {.sql = BUMP "; UPDTE counters SET n = 1", .expected = "a job cannot run \"UPDTE"},
        {.sql = "ALTER TABLE counters ADD m int", .expected = "Put other SQL in the migration"},
        {.sql = BUMP "; ROLLBACK", .expected = "a job cannot run \"ROLLBACK"},
        {.sql = "-- @input ids (id int)\n" BUMP, .expected = "needs its file"},
        {.sql = "-- nothing", .expected = "no SQL to run"},
        {.sql = BUMP " WHERE 'a", .expected = "never closed"},
        {.sql = BUMP " /* a /* b */", .expected = "never closed"},
        {.sql = BUMP " WHERE $a$ = $b$", .expected = "never closed"},
        {.sql = "\\copy counters FROM x\n" BUMP, .expected = "\\copy"},
        {.sql = BUMP ";\n/* Rollback script: */\nUPDATE counters SET n = 0", .expected = "for the way back"},
        {.sql = BUMP ";\n-- @undo\nUPDATE counters SET n = 0", .expected = "for the way back"},
        {.sql = BUMP " WHERE id = :id", .expected = "no argument is given for :id"},
        {.sql = "-- @arg id int\n" BUMP " WHERE id = :id", .expected = "needs the argument \"id\""},
        {.sql = "-- @arg id int\n" BUMP " WHERE id = :id",
         .expected = "invalid input syntax",
         .more = ", '{\"id\": \"x\"}'"},
        {.sql = "-- @arg more sql\n" BUMP " :more",
         .expected = "semicolon",
         .more = ", '{\"more\": \"; SELECT\"}'"},
        {.sql = BUMP, .expected = "takes no argument \"lanes\"", .more = ", '{\"lanes\": 1}'"},
        {.sql = BUMP, .expected = "args must be a JSON object", .more = ", '[]'"},
        {.sql = BUMP, .expected = "no setting \"lane\"", .more = ", '{}', '{\"lane\": 1}'"},
        {.sql = BUMP, .expected = "name of a queue", .more = ", '{}', '{\"queue\": \"a b\"}'"},
        {.sql = BUMP, .expected = "over the limit of 1 MiB", .more = " || repeat(' ', 1024 * 1024)"},
        {.sql = BUMP " FROM chosen", .expected = "temporary table", .before = "CREATE TEMP TABLE chosen ()"},
    };
    for (const char **most_rows = WORDS("100", "0"); *most_rows; most_rows++)
        for (const struct example *example = examples; example < examples + COUNT_OF(examples); example++)
            assert_contains(error_of(formatted("SET backfill.inline_rows = %s; %s; %s", *most_rows,
                                               example->before ? example->before : "",
                                               call("job", example->sql, example->more))),
                            example->expected);
    assert_contains(error_of(call("a b", BUMP, NULL)), "cannot be the name of a job");
    assert_contains(error_of(call("job", "UPDATE counters SET n = 1 / (id - 5)", NULL)), "division by zero");
    assert_contains(error_of(call("job", BUMP ";\n-- @verify\nSELECT id FROM counters WHERE id > 7", NULL)),
                    "wrong rows: 3");
    assert_db("SELECT count(*) FROM backfill.runs", "0");
    assert_no_row_changed("counters");
}

Test(sql_functions, the_migration_goes_on_as_it_was) {
    db_exec("CREATE TABLE links (id int PRIMARY KEY, counter bigint REFERENCES counters INITIALLY DEFERRED);"
            "INSERT INTO links VALUES (1)");
    static const char settings[] = "SELECT current_setting('search_path'), current_setting('lock_timeout'),"
                                   " current_setting('row_security'), current_setting('TimeZone')";
    const char *before = db_value(settings);
    db_exec("BEGIN");
    db_exec(call("link",
                 "SET search_path = public; SET lock_timeout = 5; SET lock_timeout = 6;"
                 "SET LOCAL TIME ZONE 9; UPDATE links SET counter = 1",
                 NULL));
    assert_db(settings, before);
    db_exec(
        "CREATE INDEX ON links (counter); INSERT INTO links VALUES (2, 11); INSERT INTO counters VALUES (11, 0); COMMIT");
    assert_db(settings, before);
    assert_status("link", "rows_changed", "1");
    assert_status("link", "started_by", "postgres");
}

Test(sql_functions, a_run_that_no_worker_has_planned_can_be_verified_later) {
    db_exec(call("job", "UPDATE counters SET n = :n;\n-- @verify\nSELECT id FROM counters WHERE n <> :n",
                 ", '{\"n\": 4}'"));
    assert_exit(backfillctl("check", "job", "n=4", "--verify"), 0);
    db_exec("UPDATE counters SET n = 0 WHERE id = 7");
    struct outcome check = backfillctl("check", "job", "--verify");
    assert_exit(check, 1);
    assert_contains(check.out, "1 wrong row");
    assert_refused(backfillctl("undo", "job"), 1, "no old values were kept");
    assert_refused(backfillctl("retry", "job"), 1, "nothing left to retry");
}

Test(sql_functions, a_job_is_started_once) {
    struct session *late = session_open(fixture.postgres->url);
    session_exec(late, "BEGIN ISOLATION LEVEL REPEATABLE READ; SELECT");
    struct session *second = session_open(fixture.postgres->url);
    db_exec("BEGIN");
    const char *id = db_value(call("add", "INSERT INTO counters SELECT max(id) + 1, 0 FROM counters", NULL));
    session_send(second, call("add", "INSERT INTO counters SELECT max(id) + 1, 0 FROM counters", NULL));
    await_lock_wait();
    db_exec("COMMIT");
    cr_assert_null(session_finish(second));
    session_send(late, call("add", "INSERT INTO counters VALUES (99, 0)", NULL));
    assert_contains(session_finish(late), "could not serialize");
    assert_db(call("add", "UPDATE counters SET long_gone = 1", NULL), id);
    assert_db("SELECT count(*) FROM counters", "11");
}

Test(sql_functions, a_role_gets_nowhere_until_it_is_granted) {
    db_exec("CREATE ROLE app; GRANT USAGE ON SCHEMA backfill TO app; GRANT ALL ON counters TO app");
    const char *const attempts[] = {
        call("bump", BUMP, NULL),
        "SELECT backfill.ensure_succeeded('bump')",
        "SELECT FROM backfill.status",
        "SELECT backfill.job_find_run('{}')",
        "SELECT backfill.job_is_held('{}', NULL)",
        "SELECT backfill.job_record_run('{}', NULL, now(), 0)",
        "SELECT backfill.job_waits('{}')",
        "SELECT backfill.job_check_runs('bump', '')",
        "SELECT backfill.place_run('', NULL, '')",
    };
    // The second time as after a dump without privileges.
    for (int round = 0; round < 2; round++) {
        for (size_t i = 0; i < COUNT_OF(attempts); i++)
            assert_contains(error_of(formatted("SET ROLE app; %s", attempts[i])), "permission denied");
        db_exec("GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA backfill TO PUBLIC");
    }
    assert_db("SELECT count(*) FROM pg_proc WHERE prosecdef AND pronamespace = 'backfill'::regnamespace",
              "5");

    db_exec("GRANT EXECUTE ON FUNCTION backfill.ensure_succeeded TO app");
    assert_contains(error_of("SET ROLE app; SELECT backfill.ensure_succeeded('bump')"), "it has no run");
    assert_contains(error_of(formatted("SET ROLE app; %s", attempts[0])), "permission denied");

    db_exec(
        "GRANT EXECUTE ON FUNCTION backfill.enqueue TO app; CREATE TABLE secrets AS TABLE counters; SET ROLE app");
    db_exec(formatted("%s; %s; %s", attempts[0], attempts[1], call("purge", "DELETE FROM secrets", NULL)));
    db_exec("RESET ROLE");
    assert_each_row_once("counters");
    assert_status("purge", "state", "queued");
}

Test(sql_functions, the_view_and_the_gate_agree_with_status) {
    needs_postgres(>= 13);
    assert_exit(enqueue("bump"), 0);
    assert_exit(backfillctl("pause", "bump"), 0);
    assert_exit(backfillctl("pause", "--for", "3h"), 0);
    assert_db(
        "SELECT state, reason, paused_by FROM backfill.status",
        "paused|held by the flag \"paused\" for another 2h 59m; held by the flag \"paused:bump\"|{paused,paused:bump}");
    assert_status("bump", "reason", db_value("SELECT reason FROM backfill.status"));
    assert_contains(error_of("SELECT backfill.ensure_succeeded('bump')"),
                    "state paused, 0% done, 0 rows changed: held by");
    assert_exit(backfillctl("resume"), 0);
    assert_exit(backfillctl("resume", "bump"), 0);
    assert_exit(bump_inline(), 0);
    db_exec("SELECT backfill.ensure_succeeded('bump')");
    assert_db("SELECT state, progress, rows_changed FROM backfill.status", "succeeded|100|10");
}

Test(sql_functions, workers_run_a_job_in_the_callers_session_or_fail_it_with_the_reason) {
    db_exec("SET backfill.inline_rows = -1; SET TimeZone = 'Asia/Tokyo'");
    db_exec(call(
        "hours",
        "-- @table counters\nUPDATE counters SET n = n + extract(hour FROM to_timestamp(0)) + :more WHERE :batch",
        ", '{\"more\": 2}', '{\"Batch_Size\": 3, \"queue\": \"bulk\"}'"));
    db_exec(call("bad_setting", "-- @table counters\n" BUMP " WHERE :batch",
                 ", settings => '{\"lanes\": \"many\"}'"));
    db_exec(call("bad_query", "-- @query\nSELECT no_id FROM counters;\n-- @each\nSELECT 1", NULL));
    start_worker("--queues", "bulk,default");
    assert_refused(backfillctl("wait", "bad_setting"), 1, "retry");
    assert_contains(status_field("bad_setting", "error"), "\"many\" is not a whole number");
    assert_exit(backfillctl("wait", "bad_query"), 1);
    assert_contains(error_of("SELECT backfill.ensure_succeeded('bad_query')"),
                    "column \"no_id\" does not exist");
    assert_exit(backfillctl("wait", "hours", "more=2"), 0);
    assert_text(counter_values("counters"), "11");
    assert_status("hours", "batches", "4");
}

Test(sql_functions, jobs_on_the_same_tables_run_in_the_order_of_their_migrations) {
    db_exec(
        "CREATE TABLE big AS SELECT generate_series(1, 10001) AS id, 0 AS n; ALTER TABLE big ADD PRIMARY KEY (id);"
        "CREATE TABLE other AS TABLE counters");
    db_exec(call("first", "UPDATE big SET n = 2", ", settings => '{\"queue\": \"later\"}'"));
    db_exec(call("second",
                 "UPDATE counters c SET n = big.n + :more FROM big WHERE big.id = c.id;\n-- migrate:down\n",
                 ", '{\"more\": 1}'"));
    db_exec(call("third", "UPDATE counters SET n = n * 10", NULL));
    db_exec(call("apart", "UPDATE other SET n = 1", NULL));
    assert_each_row_once("other");
    start_worker();
    await_reason("second", "comes after first");
    await_reason("third", "comes after second");
    assert_no_row_changed("counters");
    assert_exit(backfillctl("set", "first", "queue=default"), 0);
    assert_exit(backfillctl("wait", "third"), 0);
    assert_text(counter_values("counters"), "30");
    write_job("third", "UPDATE counters SET n = n * 10");
    assert_lacks(enqueue("third").err, "has changed");
}
