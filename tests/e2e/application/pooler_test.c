// A pooled connection is the application's too, and is left as it was found.
#include "pg/pg.h"
#include "support/gate.h"
#include "support/resetting_pooler.h"

SUITE_WITH_SERVERS(pooler);

static const char *pooled, *found;

// PgBouncer itself sets application_name for each client that gives one.
#define SESSION                                                                                                               \
    "SELECT session_user, current_user, current_setting('shop.region', true),"                                                \
    " concat(current_setting('shop.quiet', true)), to_regclass('pg_temp.basket'), to_regclass('pg_temp.scratch'),"            \
    " ARRAY(SELECT name || setting FROM pg_settings WHERE source = 'session' AND name !~ '^transaction_|^application_name')," \
    " ARRAY(SELECT objid FROM pg_locks WHERE locktype = 'advisory' ORDER BY 1),"                                              \
    " ARRAY(SELECT name FROM pg_prepared_statements), ARRAY(SELECT pg_listening_channels())"

// One server connection, which connect_query narrows and furnishes.
static void start_pool(void) {
    db_exec("CREATE ROLE clerk; CREATE ROLE helper; CREATE ROLE gate LOGIN NOINHERIT IN ROLE clerk, helper;"
            " GRANT CREATE ON DATABASE postgres TO clerk; GRANT CREATE ON SCHEMA public TO clerk;"
            " ALTER TABLE counters OWNER TO clerk; GRANT ALL ON counters TO helper");
    pooled = postgres_start_pgbouncer_with(
        fixture.postgres, 1,
        "user=gate connect_query='SET ROLE clerk; SET shop.region = north; SET work_mem = 5000;"
        " SET lock_timeout = 7000; SET statement_timeout = 9000; CREATE TEMP TABLE basket ();"
        " SELECT pg_advisory_lock(1); PREPARE own AS SELECT 1'");
    found = value_at(pooled, SESSION);
    assert_contains(found, "gate|clerk|north||basket||");
    setenv("DATABASE_URL", pooled, 1);
}

static void add_trigger(const char *body) {
    db_exec(
        formatted("CREATE FUNCTION leak() RETURNS trigger LANGUAGE plpgsql AS $$BEGIN %s RETURN NULL; END$$;"
                  " CREATE TRIGGER leak AFTER UPDATE ON counters EXECUTE FUNCTION leak()",
                  body));
}

#define assert_as_found() assert_text(value_at(pooled, SESSION), found)
#define server_process() value_at(pooled, "SELECT pg_backend_pid()")

Test(pooler, keeps_what_connect_query_has_made) {
    counters_create(300);
    db_exec("CREATE INDEX by_n ON counters (n)");
    start_pool();
    const char *process = server_process();
    write_job("bump", "UPDATE counters SET n = n + 1 WHERE current_user = 'clerk' AND NOT false");
    assert_exit(bump_inline("--indexes=rebuild", "--batch-size=100"), 0);
    assert_each_row_once("counters");
    assert_as_found();
    assert_text(server_process(), process);
    assert_exit(enqueue("bump", "--dry-run"), 0);
    assert_as_found();
}

Test(pooler, takes_back_what_a_jobs_code_leaves) {
    counters_create(30);
    add_trigger("SET work_mem = '77MB'; SET enable_sort = off; RESET lock_timeout; SET shop.quiet = on;"
                " PERFORM set_config('shop.region', 'south', false); CREATE TEMP TABLE scratch (id serial);"
                " PERFORM pg_advisory_lock(-2), pg_advisory_lock_shared(3, -4);"
                " PREPARE more AS SELECT 2; SET ROLE helper;");
    start_pool();
    const char *process = server_process();
    assert_exit(bump_inline("--batch-size=10", "--attempts=1"), 0);
    assert_each_row_once("counters");
    assert_as_found();
    assert_text(server_process(), process);
}

Test(pooler, and_what_outlasts_an_error) {
    counters_create(30);
    add_trigger("PERFORM pg_advisory_lock(2); SET shop.region = south; RAISE 'no';");
    start_pool();
    assert_exit(bump_inline("--attempts=1"), 1);
    assert_as_found();
}

Test(pooler, gets_a_fresh_connection_for_one_that_cannot_be_put_back) {
    counters_create(30);
    start_pool();
    write_job("bump", "UPDATE counters SET n = n + length(set_config('shop.region', 'x', false))");
    assert_exit(bump_inline("--batch-size=10", "--attempts=1"), 0);
    assert_each_row_once("counters");
    assert_as_found();
    write_job("move", "-- @table counters\nDO 'BEGIN SET shop.region = south; END';\n"
                      "UPDATE counters SET n = n WHERE :batch");
    assert_exit(enqueue("move", "--inline"), 0);
    assert_as_found();
    write_job("bump", "UPDATE counters SET n = n + 1");
    const char *const bodies[] = {"PERFORM set_config('shop.' || 'region', 'south', false);",
                                  "EXECUTE format('SET %s = on', 'shop.quiet');",
                                  "RESET ALL; SET ROLE clerk;", "DISCARD TEMP;", "LISTEN news;"};
    for (size_t i = 0; i < COUNT_OF(bodies); i++) {
        db_exec("DROP FUNCTION IF EXISTS leak CASCADE; UPDATE counters SET n = 0");
        add_trigger(bodies[i]);
        assert_exit(bump_inline("--batch-size=10", "--attempts=1", "--again"), 0);
        assert_each_row_once("counters");
        assert_as_found();
    }
}

Test(pooler, keeps_its_settings_through_a_failed_index_build) {
    counters_create(20);
    db_exec("CREATE INDEX ratio ON counters ((1 / (n - id * id)))");
    start_pool();
    assert_refused(bump_inline("--indexes=rebuild", "--attempts=1"), 1, "division by zero");
    assert_as_found();
}

Test(pooler, is_left_as_found_by_workers_too) {
    counters_create(100);
    start_pool();
    start_worker();
    assert_exit(enqueue("bump", "--wait", "--batch-size=10"), 0);
    assert_each_row_once("counters");
    assert_as_found();
}

// A batch on a constantly written row does this.
Test(pooler, lets_a_table_be_locked_before_the_snapshot) {
    counters_create(1);
    start_pool();
    struct scope scope = {0};
    struct pg *pg = pg_new(pooled, "backfill");
    pg_begin(&scope, pg,
             (struct transaction){.repeatable_read = true,
                                  .locked_tables = "counters",
                                  .session = json_parse(&scope, "{\"work_mem\": \"9MB\"}")});
    const struct rows *rows = pg_query(&scope, pg, "SELECT current_setting('transaction_isolation')");
    cr_assert_not_null(rows, "%s", scope.error.message);
    assert_text(rows_first(rows), "repeatable read");
    assert_db("SELECT mode FROM pg_locks WHERE relation = 'counters'::regclass", "ExclusiveLock");
    cr_assert(pg_commit(&scope, pg));
    assert_as_found();
    pg_free(pg);
    scope_free(&scope);
}

// Its build takes longer than the database allows a statement.
static void create_slow_index(void) {
    gate_create();
    db_exec(
        "CREATE FUNCTION slow(bigint, int) RETURNS int IMMUTABLE LANGUAGE plpgsql AS"
        " 'BEGIN IF $1 = 1 AND $2 = 1 THEN PERFORM pg_sleep(3); END IF; RETURN $2; END';"
        " CREATE INDEX by_n ON counters (slow(id, n)); ALTER DATABASE postgres SET statement_timeout = '2s'");
    setenv("DATABASE_URL", resetting_pooler_start(fixture.postgres), 1);
}

#define assert_index_back()                                                                                  \
    assert_db("SELECT indisvalid FROM pg_index WHERE indexrelid = to_regclass('by_n')", "t")

Test(pooler, that_resets_at_each_sync_gets_its_index_back) {
    create_slow_index();
    gate_open();
    assert_exit(bump_inline("--indexes=rebuild"), 0);
    assert_each_row_once("counters");
    assert_index_back();
}

Test(pooler, that_resets_at_each_sync_lets_a_run_be_cancelled) {
    create_slow_index();
    assert_exit(enqueue("bump", "--indexes=rebuild", "--sleep=100ms"), 0);
    start_worker();
    await_gate();
    struct child *cancel = child_start("backfillctl", "cancel", "bump");
    gate_open();
    assert_exit(child_wait(cancel), 0);
    await_state("bump", "cancelled");
    assert_index_back();
}
