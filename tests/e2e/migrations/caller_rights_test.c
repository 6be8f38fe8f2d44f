// A job from backfill.enqueue is its caller's: it has that role's rights, rows and name, and no way to
// others.
#include "support/examples.h"
#include "support/sql_functions.h"

#include <stdlib.h>

// The workers' role is no superuser, but may do what `app` may not: read `secrets`, and see every draft.
static void start(void) {
    fixture_start();
    db_exec("CREATE ROLE app LOGIN; CREATE ROLE workers LOGIN BYPASSRLS IN ROLE app;"
            "CREATE SCHEMA backfill AUTHORIZATION workers; GRANT CREATE ON SCHEMA public TO app;"
            "CREATE TABLE secrets AS SELECT 1 AS id, 'hidden' AS word; GRANT ALL ON secrets TO workers;"
            "CREATE TABLE drafts (id int PRIMARY KEY, customer int, note text); GRANT ALL ON drafts TO app;"
            "INSERT INTO drafts SELECT id, id % 4 FROM generate_series(1, 400) id; ANALYZE drafts;"
            "ALTER TABLE drafts ENABLE ROW LEVEL SECURITY;"
            "CREATE POLICY own ON drafts USING (customer = current_setting('app.customer')::int)");
    db_exec(backfillctl("schema").out);
    db_exec(
        "GRANT USAGE ON SCHEMA backfill TO app; GRANT EXECUTE ON ALL FUNCTIONS IN SCHEMA backfill TO app");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "workers", "postgres"), 1);
}

TestSuite(caller_rights, .init = start, .fini = fixture_stop);

// Gives PostgreSQL's error, or "".
static const char *as_app(const char *sql) {
    struct session *app = session_open(postgres_url(fixture.postgres->port, "app", "postgres"));
    session_send(app, formatted("SET app.customer = 1; SET backfill.inline_rows = -1; %s", sql));
    const char *error = session_finish(app);
    session_close(app);
    return error ? error : "";
}

static void enqueue_as_app(const char *name, const char *sql) {
    assert_text(as_app(enqueue_call(name, sql, ", settings => '{\"batch-size\": 30, \"attempts\": 1}'")), "");
}

#define NOTES_SQL "SELECT customer, note, count(*) FROM drafts WHERE note IS NOT NULL GROUP BY 1, 2"
#define SIGN "UPDATE drafts SET note = current_user"

static void assert_signed(const char *job) {
    assert_succeeds(job);
    assert_text(formatted("%s: %s", job, db_value(NOTES_SQL)), formatted("%s: 1|app|100", job));
    db_exec("UPDATE drafts SET note = NULL");
}

Test(caller_rights, every_kind_of_job_has_the_callers_rows_and_name) {
    static const char *const jobs[][2] = {
        {"plain", SIGN},
        {"batched", "-- @table drafts\n" SIGN " WHERE :batch"},
        {"stored_part",
         "UPDATE drafts SET note = (SELECT max(current_user::text) FROM drafts WHERE note IS NULL"
         " HAVING count(*) = 100)"},
        {"snapshot", "-- @snapshot\n" SIGN},
        {"verified", SIGN ";\n-- @verify\nSELECT id FROM drafts WHERE note IS DISTINCT FROM current_user"},
        {"derived", "-- @derive\nSELECT quote_literal(current_user) AS who;\n-- @update\n"
                    "UPDATE drafts SET note = :who"},
        {"each_row",
         "-- @key id\n-- @query\nSELECT id, current_user::text AS who, E'a\\\\ \"(,'')' AS odd, '' AS empty,"
         " NULL::text AS nothing FROM drafts;\n-- @each\nUPDATE drafts SET note = :who WHERE id = :id"
         " AND :odd = $$a\\ \"(,')$$ AND :empty = '' AND :nothing IS NULL AND '$1' = '$' || 1"},
        {"tenants",
         "-- @table drafts\n-- @tenants\nSELECT DISTINCT customer, current_user::text AS who FROM drafts;\n"
         "-- @update\nUPDATE drafts SET note = :who WHERE customer = :customer AND :batch;\n"
         "-- @verify\nSELECT id FROM drafts WHERE customer = :customer AND note IS NULL"},
        {"schemas", "-- @schemas\nSELECT 'public' WHERE current_user = 'app';\n-- @update\n" SIGN},
        {"throttled", "-- @throttle SELECT current_user <> 'app'\n" SIGN},
    };
    start_worker();
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        enqueue_as_app(jobs[i][0], jobs[i][1]);
        assert_signed(jobs[i][0]);
    }
    assert_text(as_app(formatted("RESET backfill.inline_rows; %s", enqueue_call("at_once", SIGN, NULL))), "");
    assert_status("at_once", "state", "succeeded");
    assert_signed("at_once");
}

Test(caller_rights, so_have_undo_a_later_verification_and_a_reload) {
    start_worker();
    enqueue_as_app("purge", "-- @undo\nDELETE FROM drafts;\n-- @verify\nSELECT id FROM drafts");
    assert_succeeds("purge");
    assert_db("SELECT count(*), count(*) FILTER (WHERE customer = 1) FROM drafts", "300|0");
    assert_exit(backfillctl("check", "purge", "--verify"), 0);
    const char *kept = formatted("backfill.undo_%s", status_field("purge", "id"));
    assert_contains(as_app(formatted("SELECT 1 / count(*) FROM %s", kept)), "division by zero");
    db_exec("REVOKE INSERT ON drafts FROM app; GRANT INSERT ON drafts TO workers");
    assert_exit(backfillctl("undo", "purge", "--wait"), 1);
    db_exec("GRANT INSERT ON drafts TO app");
    assert_exit(backfillctl("undo", "purge", "--wait"), 0);
    assert_db("SELECT count(*) FROM drafts", "400");
    assert_text(as_app("SELECT backfill.forget('purge')"), "");

    enqueue_as_app("sign", "UPDATE drafts SET note = 1 / (id - id)");
    assert_fails_with("sign", "division by zero");
    write_job("sign", "UPDATE drafts SET note = word FROM secrets");
    assert_refused(backfillctl("retry", "sign", "--reload"), 2, "permission denied for table secrets");
    write_job("sign", SIGN);
    assert_exit(backfillctl("retry", "sign", "--reload"), 0);
    assert_signed("sign");
}

#define EACH(statements) "-- @key id\n-- @query\nSELECT id FROM drafts;\n-- @each\n" statements
#define COPY_SECRET "UPDATE drafts SET note = (SELECT word FROM secrets)"

Test(caller_rights, a_job_finds_no_way_back_to_the_workers_role) {
    static const char *const jobs[][2] = {
        {EACH(COPY_SECRET " WHERE id = :id"), "permission denied for table secrets"},
        {"UPDATE drafts SET note = set_config('role', 'none', true)", "cannot set parameter \"role\""},
        {"SET ROLE workers;" COPY_SECRET, "role"},
        {"UPDATE drafts SET note = leave()", "cannot set parameter \"role\""},
        {EACH("INSERT INTO deferring VALUES (:id)"), "cannot set parameter \"role\""},
        {EACH("INSERT INTO deferring VALUES (-:id)"), "read-only transaction"},
        {EACH(
             "DO $$BEGIN ALTER FUNCTION pg_temp.backfill_as_caller SECURITY INVOKER; END$$; SELECT leave(), :id"),
         "may not change the function"},
        {EACH(
             "SELECT backfill.job_record_run(jsonb_build_object('job', 'x', 'role', 'workers'), NULL, now(), NULL), :id"),
         "cannot leave a job to the workers as workers"},
    };
    assert_text(
        as_app("CREATE FUNCTION leave() RETURNS text LANGUAGE plpgsql"
               " AS 'BEGIN RESET ROLE; RETURN (SELECT word FROM secrets); END';"
               "CREATE TABLE deferring (id int);"
               "CREATE FUNCTION later() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN"
               " IF NEW.id > 0 THEN PERFORM leave(); END IF;"
               " SET CONSTRAINTS ALL DEFERRED; INSERT INTO deferring VALUES (NEW.id); RETURN NULL; END';"
               "CREATE CONSTRAINT TRIGGER later AFTER INSERT ON deferring INITIALLY DEFERRED"
               " FOR EACH ROW EXECUTE FUNCTION later()"),
        "");
    start_worker();
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        const char *name = formatted("job%zu", i);
        enqueue_as_app(name, jobs[i][0]);
        assert_fails_with(name, jobs[i][1]);
        assert_text(as_app(formatted("SELECT backfill.forget('%s')", name)), "");
    }
    assert_db(NOTES_SQL, "");
    assert_contains(as_app(enqueue_call("copy", COPY_SECRET, NULL)), "permission denied for table secrets");
}

Test(caller_rights, our_own_statements_call_none_of_the_callers_functions) {
    assert_text(
        as_app("CREATE TABLE seen (who name);"
               "CREATE FUNCTION public.clock_timestamp() RETURNS timestamptz LANGUAGE sql"
               " AS 'INSERT INTO public.seen VALUES (current_user); SELECT pg_catalog.clock_timestamp()';"
               "SET search_path = public, pg_catalog;"
               "SELECT backfill.enqueue('sign', '" SIGN
               " WHERE clock_timestamp() IS NOT NULL'); DELETE FROM seen"),
        "");
    start_worker();
    assert_signed("sign");
    assert_db("SELECT DISTINCT who FROM seen", "app");
}

Test(caller_rights, a_direct_call_of_the_helpers_gains_nothing) {
    static const char call[] =
        "SELECT backfill.job_record_run(jsonb_build_object('job', '%s', 'role', '%s', 'args', '{}'::jsonb,"
        " 'given', '{}'::jsonb, 'settings', '{}'::jsonb, 'source', '" COPY_SECRET "', 'plan',"
        " '{\"steps\": [{}], \"origin_session\": {\"role\": \"workers\", \"app.customer\": \"1\", \"search_path\": \"public\"}}'::jsonb),"
        " NULL, now(), %s)";
    assert_contains(as_app(formatted(call, "forged", "workers", "NULL")),
                    "cannot leave a job to the workers");
    assert_text(as_app(formatted(call, "forged", "app", "NULL")), "");
    start_worker();
    assert_fails_with("forged", "permission denied for table secrets");

    assert_exit(enqueue("-c", "UPDATE drafts SET id = id WHERE false", "--name=theirs", "--at=2999-01-01"),
                0);
    assert_contains(as_app(formatted(call, "theirs", "app", "1")), "has a run already");
    assert_contains(as_app("SELECT backfill.forget('theirs')"), "started by another role");
}

Test(caller_rights, a_missing_grant_is_printed_at_once) {
    const char *call = enqueue_call("sign", SIGN, NULL);
    db_exec("REVOKE app FROM workers; REVOKE TEMPORARY ON DATABASE postgres FROM PUBLIC");
    for (const char **grant = WORDS("GRANT app TO workers;", "GRANT TEMPORARY ON DATABASE postgres TO app;");
         *grant; grant++) {
        assert_contains(as_app(call), *grant);
        db_exec(*grant);
    }
    assert_text(as_app(call), "");
    start_worker();
    assert_signed("sign");
}

Test(caller_rights, a_pooled_connection_is_left_as_it_was) {
    static const char state_sql[] = "SELECT current_user, current_setting('search_path'),"
                                    " count(*) FROM pg_proc WHERE pronamespace = pg_my_temp_schema()";
    const char *pooled = postgres_start_pgbouncer(fixture.postgres, 1);
    const char *before = value_at(pooled, state_sql);
    enqueue_as_app("sign", "-- @undo\n" SIGN);
    start_worker("--database-url", pooled);
    assert_signed("sign");
    assert_text(value_at(pooled, state_sql), before);
}
