// Outages are not failures. The job has a single attempt, so spending one would fail the run.
#include "support/gate.h"
#include "support/port.h"
#include "support/proxy.h"

SUITE_WITH_SERVERS(outage);

#define REDIS_AWAY "waiting for Redis"
#define DATABASE_AWAY "waiting for database \"default\""

static struct child *worker;
static int gate = 105;

static void start_run(const char *database_url, const char *redis_url) {
    gate_start_run();
    worker = start_worker("--lease", "1s", "--database-url", database_url, "--redis-url", redis_url);
    gate_advance(gate);
}

static void let_batches_try(void) {
    gate_move(gate += 100);
}

static void await_recovery(const char *away, size_t outages) {
    gate_advance(gate += 100);
    await_that(occurrences(child_log(worker), "is back after") >= outages, "the outage to end");
    cr_assert_eq(occurrences(child_log(worker), away), outages, "one line for each outage");
}

Test(outage, a_worker_that_starts_before_the_servers_waits_for_them) {
    gate_start_run();
    redis_server_stop(fixture.redis);
    postgres_stop(fixture.postgres, STOP_FAST);
    worker = start_worker();
    await_log(worker, REDIS_AWAY);
    await_log(worker, DATABASE_AWAY);
    redis_server_resume(fixture.redis);
    postgres_resume(fixture.postgres);
    gate_finish_run();
}

static bool is_redis_6(void) {
    return strstr(redis_cli("INFO", "server"), "redis_version:6.") != NULL;
}

Test(outage, redis_is_full_then_read_only) {
    start_run(fixture.postgres->url, fixture.redis->url);
    redis_cli("CONFIG", "SET", "maxmemory", "1");
    await_log(worker, "OOM");
    let_batches_try();
    await_rows_changed("counters", 110);
    redis_cli("CONFIG", "SET", "maxmemory", "0");
    await_recovery(REDIS_AWAY, 1);

    redis_cli("REPLICAOF", "127.0.0.1", formatted("%d", port_reserve()));
    let_batches_try();
    await_that(occurrences(child_log(worker), REDIS_AWAY) == 2, "the worker to notice");
    if (!is_redis_6()) // it counts a script's errors under ERR
        await_contains(redis_cli("INFO", "errorstats"), "READONLY");
    redis_cli("REPLICAOF", "NO", "ONE");
    await_recovery(REDIS_AWAY, 2);
    gate_finish_run();
}

Test(outage, redis_is_away_then_loading) {
    if (is_redis_6())
        cr_skip_test("Redis 6 cannot be made to answer often while it loads");
    redis_server_configure(fixture.redis, "key-load-delay 1000\nloading-process-events-interval-bytes 1024");
    start_run(fixture.postgres->url, fixture.redis->url);
    redis_cli("EVAL", "for i = 1, 1500 do redis.call('SET', 'filler:' .. i, i) end", "0");
    redis_cli("SAVE");
    redis_server_stop(fixture.redis);
    let_batches_try();
    await_log(worker, REDIS_AWAY);
    redis_server_resume(fixture.redis);
    await_recovery(REDIS_AWAY, 1);
    const char *scripts = strstr(redis_cli("INFO", "commandstats"), "cmdstat_evalsha");
    cr_assert_not(text_starts_with(strstr(scripts, "rejected_calls"), "rejected_calls=0"), "it met LOADING");
    gate_finish_run();
}

Test(outage, postgresql_is_stopped_then_crashes) {
    start_run(fixture.postgres->url, fixture.redis->url);
    const enum postgres_stop_mode modes[] = {STOP_FAST, STOP_IMMEDIATE};
    for (size_t i = 0; i < COUNT_OF(modes); i++) {
        postgres_stop(fixture.postgres, modes[i]);
        await_that(occurrences(child_log(worker), DATABASE_AWAY) > i, "the worker to notice");
        postgres_resume(fixture.postgres);
        await_recovery(DATABASE_AWAY, i + 1);
    }
    gate_finish_run();

    // A connection that was closed while it lay idle is no outage.
    const char *ended =
        db_value("SELECT coalesce(array_agg(pid) FILTER (WHERE pg_terminate_backend(pid)), '{}')"
                 " FROM pg_stat_activity WHERE application_name = 'pgbackfill'");
    await_db(formatted("SELECT count(*) FROM pg_stat_activity WHERE pid = ANY ('%s')", ended), "0");
    assert_exit(enqueue("bump", "--again", "--batch-size", "1000", "--wait"), 0);
    cr_assert_eq(occurrences(child_log(worker), DATABASE_AWAY), COUNT_OF(modes));
}

Test(outage, postgresql_is_full_then_read_only) {
    start_run(fixture.postgres->url, fixture.redis->url);
    db_exec(
        "CREATE SEQUENCE refusals;"
        "CREATE FUNCTION check_disk(bigint) RETURNS boolean LANGUAGE plpgsql AS $$ BEGIN"
        "  IF $1 > 150 AND nextval('refusals') <= 4 THEN RAISE 'no space left' USING errcode = 'disk_full'; END IF;"
        "  RETURN true;"
        " END $$");
    struct session *migration = session_open(fixture.postgres->url);
    session_send(migration, "ALTER TABLE counters ADD CHECK (check_disk(id)) NOT VALID");
    await_lock_wait();
    let_batches_try();
    assert_text(session_finish(migration), NULL);
    await_log(worker, "no space left");
    await_recovery(DATABASE_AWAY, 1);

    db_exec("SET default_transaction_read_only = off");
    db_exec("ALTER SYSTEM SET default_transaction_read_only = on");
    db_exec("SELECT pg_reload_conf()");
    await_text(value_at(fixture.postgres->url, "SHOW transaction_read_only"), "on");
    let_batches_try();
    await_log(worker, "read-only");
    db_exec("ALTER SYSTEM RESET default_transaction_read_only");
    db_exec("SELECT pg_reload_conf()");
    await_recovery(DATABASE_AWAY, 2);
    gate_finish_run();
}

Test(outage, silent_servers_are_noticed) {
    struct proxy *postgres = proxy_start(fixture.postgres->port);
    struct proxy *redis = proxy_start(fixture.redis->port);
    start_run(postgres_url(proxy_port(postgres), "postgres", "postgres"),
              formatted("redis://127.0.0.1:%d", proxy_port(redis)));
    // Only a round's first question is expected to be answered quickly, so the silence begins between rounds.
    await_db(
        "SELECT count(*) > 0 FROM pg_stat_activity WHERE application_name = 'pgbackfill' AND state = 'idle'"
        " AND clock_timestamp() - state_change BETWEEN '200 ms' AND '500 ms'",
        "t");
    proxy_set_silent(postgres, true);
    await_log(worker, DATABASE_AWAY ": PostgreSQL does not answer");
    proxy_set_silent(redis, true);
    let_batches_try();
    await_log(worker, "it does not answer");
    proxy_set_silent(postgres, false);
    proxy_set_silent(redis, false);
    gate_finish_run();
}
