// Which jobs backfill.enqueue runs at once, leaves to the workers, or refuses.
#include "support/sql_functions.h"

SUITE_WITH_FUNCTIONS(sql_jobs);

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
        db_exec(enqueue_call("job", example->sql, example->more));
        const char *outcome =
            formatted("%s %s", db_value("SELECT state FROM backfill.runs WHERE job = 'job'"),
                      counter_values("public.counters"));
        cr_expect(text_equal(outcome, example->expected), "%s\n%s\n  is: %s\n  expected: %s",
                  shown(example->before), example->sql, outcome, example->expected);
        db_exec("ROLLBACK");
    }
}

Test(sql_jobs, a_small_job_runs_at_once_in_any_form) {
    static const struct example examples[] = {
        {.sql = BUMP, .expected = "succeeded 1"},
        {.sql = "-- migrate:up\n" BUMP "\n-- migrate:down\nDELETE FROM counters", .expected = "succeeded 1"},
        {.sql = BUMP "; -- migrate:down\nDELETE FROM counters", .expected = "succeeded 1"},
        {.sql = "-- +goose Down\nDELETE FROM counters;\n-- +goose Up\n" BUMP, .expected = "succeeded 1"},
        {.sql = "\xEF\xBB\xBF-- Undo the damage\r\n" BUMP " RETURNING *;\r\n", .expected = "succeeded 1"},
        {.sql = BUMP "; update counters set n = n * 5;; -- the end", .expected = "succeeded 5"},
        {.sql =
             "UPDATE counters /* a; /* b; */ 'c */ SET n = length(';--' || E'\\';' || $a$;$$:x$a$ || $$'$$)",
         .expected = "succeeded 11"},
        {.sql = "UPDATE counters SET n = cardinality((ARRAY[1, 2, 3])[2:n + 3]) + '1'::int",
         .expected = "succeeded 3"},
        {.sql = "WITH moved AS (UPDATE counters SET n = 4 RETURNING id) SELECT count(*) FROM moved",
         .expected = "succeeded 4"},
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

Test(sql_jobs, a_job_that_may_be_large_or_is_held_is_left_to_the_workers) {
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

Test(sql_jobs, a_job_beyond_the_subset_is_left_to_the_workers) {
    static const char *const jobs[] = {
        "-- @table counters\n" BUMP " WHERE :batch",
        "UPDATE counters SET n = 1 + (SELECT avg(n) FROM counters) WHERE :batch",
        "-- @query\nSELECT id FROM counters;\n-- @each\n" BUMP " WHERE id = :id",
        "-- @per-batch\n" BUMP,
        "-- @at-least-once\n" BUMP,
        "-- @keep-alive\n" BUMP,
        "-- @max-rat 5\n" BUMP,
        "SET TIME ZONE 9; " BUMP "; RESET TIME ZONE",
        "BEGIN READ ONLY; " BUMP "; COMMIT",
        "BEGIN; " BUMP,
        BUMP "; ROLLBACK",
        "SELECT 1 / count(*) FROM counters WHERE n > 0; " BUMP,
        "\\copy counters FROM x\n" BUMP,
        BUMP ";\n/* Rollback script: */\nUPDATE counters SET n = 5",
        BUMP ";\n-- @undo\nUPDATE counters SET n = 5",
    };
    for (size_t i = 0; i < COUNT_OF(jobs); i++)
        try_examples(&(struct example){.sql = jobs[i], .expected = "queued 0"}, 1);

    db_exec(enqueue_call("zoned",
                         "SET TIME ZONE 9; UPDATE counters SET n = extract(hour FROM to_timestamp(0));"
                         "RESET TIME ZONE",
                         NULL));
    db_exec(enqueue_call("read_only", "BEGIN READ ONLY; " BUMP "; COMMIT", NULL));
    start_worker();
    assert_exit(backfillctl("wait", "zoned"), 0);
    assert_exit(backfillctl("wait", "read_only"), 1);
    assert_text(counter_values("counters"), "9");
}

// The sequence counts the rows that were tried, as it is not rolled back.
Test(sql_jobs, a_small_job_that_is_slow_is_left_to_the_workers) {
    db_exec("CREATE SEQUENCE tries; CREATE FUNCTION slowly() RETURNS int LANGUAGE sql AS"
            " 'SELECT 1 FROM nextval(''tries''), pg_sleep(0.1)'");
    static const struct example examples[] = {
        {.sql = "UPDATE counters SET n = slowly()",
         .expected = "queued 0",
         .before = "SET LOCAL backfill.inline_ms = 200"},
        {.sql = "UPDATE counters SET n = slowly() RETURNING id",
         .expected = "queued 0",
         .before = "SET LOCAL backfill.inline_ms = 200"},
        {.sql = "UPDATE counters c SET n = 1 WHERE (SELECT sum(id) FROM counters WHERE id % 7 < c.id) < 0",
         .expected = "queued 0",
         .before = "INSERT INTO counters SELECT generate_series(11, 9000), 0"},
    };
    try_examples(examples, COUNT_OF(examples));
    cr_assert_leq(db_number("SELECT last_value FROM tries"), 4);
}

Test(sql_jobs, a_fault_that_can_be_seen_fails_the_migration_whatever_the_size) {
    static const struct example examples[] = {
        {.sql = "UPDATE counters SET m = 1",
         .expected = "column \"m\" of relation \"counters\" does not exist"},
        {.sql = "-- @input ids (id int)\n" BUMP, .expected = "needs its file"},
        {.sql = "-- nothing", .expected = "no SQL to run"},
        {.sql = BUMP " WHERE 'a", .expected = "never closed"},
        {.sql = BUMP " /* a /* b */", .expected = "never closed"},
        {.sql = BUMP " WHERE $a$ = $b$", .expected = "never closed"},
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
                                               enqueue_call("job", example->sql, example->more))),
                            example->expected);
    assert_contains(error_of(enqueue_call("a b", BUMP, NULL)), "cannot be the name of a job");
    assert_contains(error_of(enqueue_call("job", "UPDATE counters SET n = 1 / (id - 5)", NULL)),
                    "division by zero");
    assert_contains(
        error_of(enqueue_call("job", BUMP ";\n-- @verify\nSELECT id FROM counters WHERE id > 7", NULL)),
        "wrong rows: 3");
    assert_db("SELECT count(*) FROM backfill.runs", "0");
    assert_no_row_changed("counters");
}
