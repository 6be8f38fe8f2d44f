// Whole runs on the set-ups that production has.
#include "support/gate.h"
#include "support/redis_setups.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(infrastructure);

static struct child *run_through(const char *redis_url) {
    setenv("REDIS_URL", redis_url, 1);
    struct child *worker = start_worker();
    gate_start_run();
    gate_finish_run();
    assert_redis("0", "DBSIZE");
    return worker;
}

Test(infrastructure, redis_over_tls_with_a_client_certificate) {
    struct certificate own = certificate_make("server", "DNS:localhost");
    struct certificate client = certificate_make("client", "DNS:client");
    const char *url = redis_start_tls(own, client.path)->url;
    assert_refused(child_run("backfill-worker", "--redis-url", url), 3, "certificate is not trusted");
    setenv("BACKFILL_REDIS_CA", own.path, 1);
    setenv("BACKFILL_REDIS_CERT", client.path, 1);
    setenv("BACKFILL_REDIS_KEY", client.key_path, 1);
    run_through(url);
}

// The rule is the one in docs/redis.md.
Test(infrastructure, a_limited_acl_user_on_a_unix_socket_and_another_database) {
    struct redis_server *server =
        redis_server_start("user backfill on >s3c/r@t% ~backfill:* +@all -@dangerous +info +role");
    struct child *worker =
        run_through(formatted("unix://backfill:s3c%%2Fr%%40t%%25@%s?db=5", server->socket_path));
    assert_contains(redis_cli_at(server, "INFO", "keyspace"), "Keyspace\r\ndb5:");
    assert_text(redis_cli_at(server, "ACL", "LOG"), "");
    assert_lacks(child_log(worker), "s3c");
}

Test(infrastructure, a_cluster_with_a_hash_tag_through_a_node_that_redirects) {
    struct redis_server *nodes[2];
    redis_start_cluster(nodes);
    setenv("BACKFILL_PREFIX", "{backfill}", 1);
    assert_lacks(child_log(run_through(nodes[1]->url)), "warning");
    await_contains(redis_cli_at(nodes[0], "XRANGE", "{backfill}:events", "-", "+"), "completed");
    struct child *untagged =
        start_worker("--redis-url", nodes[0]->url, "--prefix", "plain", "--schema", "plain");
    await_log(untagged, "needs a hash tag");
}

Test(infrastructure, sentinel_fails_over_in_mid_run) {
    struct sentinel_group group = redis_start_sentinel_group();
    setenv("REDIS_URL", group.url, 1);
    gate_start_run();
    struct child *worker = start_worker();
    gate_advance(105);
    redis_server_stop(group.primary);
    await_log(worker, "waiting for Redis");
    gate_finish_run();
    await_contains(redis_cli_at(group.replica, "XRANGE", "backfill:events", "-", "+"), "completed");
}

Test(infrastructure, pgbouncer_with_a_pool_of_two_and_four_workers) {
    const char *url = postgres_start_pgbouncer(fixture.postgres, 2);
    setenv("DATABASE_URL", url, 1);
    counters_create(20000);
    struct child *workers[] = {start_worker(), start_worker(), start_worker(), start_worker()};
    assert_exit(enqueue("bump", "--lanes", "4", "--batch-size", "200", "--attempts", "1", "--wait"), 0);
    assert_each_row_once("counters");
    for (size_t i = 0; i < COUNT_OF(workers); i++)
        assert_exit(child_end(workers[i], SIGTERM), 0);

    assert_db("SELECT count(*) FROM pg_locks JOIN pg_stat_activity USING (pid)"
              " WHERE pid <> pg_backend_pid() AND backend_type = 'client backend'",
              "0");
    // Two open transactions hold both server connections. PgBouncer sets these two settings itself.
    for (int i = 0; i < 2; i++)
        assert_text(session_exec(session_open(url),
                                 "BEGIN; SELECT name FROM pg_settings WHERE source = 'session'"
                                 " AND name NOT IN ('application_name', 'client_encoding')"
                                 " UNION ALL SELECT name FROM pg_prepared_statements"),
                    "");
}

Test(infrastructure, a_standby_whose_replay_is_paused_throttles_the_run) {
    gate_create();
    gate_open();
    struct postgres *standby = postgres_start_standby(fixture.postgres);
    value_at(standby->url, "SELECT pg_wal_replay_pause()");
    start_worker();
    assert_exit(enqueue("bump", "--max-lag", "200ms", "--sleep", "200ms"), 0);
    await_state("bump", "throttled");
    await_reason("bump", "replica");
    assert_exit(backfillctl("set", "bump", "sleep=0"), 0);
    assert_status("bump", "state", "throttled");
    value_at(standby->url, "SELECT pg_wal_replay_resume()");
    gate_finish_run();

    write_bump_job("counters", "-- @verify\nSELECT id FROM counters WHERE n <> 2 AND :batch;\n-- @update\n");
    assert_exit(enqueue("bump", "--again", "--wait"), 0);
    assert_exit(backfillctl("set", "bump", "max-lag=200ms", "batch-size=100", "sleep=200ms"), 0);
    value_at(standby->url, "SELECT pg_wal_replay_pause()");
    db_exec("CREATE TABLE unreplayed ()");
    struct child *check = child_start("backfillctl", "check", "bump", "--verify");
    await_log(check, "replica lag");
    value_at(standby->url, "SELECT pg_wal_replay_resume()");
    assert_exit(child_wait(check), 0);
}

Test(infrastructure, a_standby_is_promoted_behind_the_primary) {
    gate_create();
    struct postgres *standby = postgres_start_standby(fixture.postgres);
    setenv("DATABASE_URL",
           formatted("postgresql://postgres@127.0.0.1:%d,127.0.0.1:%d/postgres", standby->port,
                     fixture.postgres->port),
           1);
    assert_exit(enqueue("bump"), 0);
    struct child *worker = start_worker();
    gate_advance(105);
    await_text(value_at(standby->url, "SELECT sum(n) FROM counters"), "100");

    // The batches from here on never reach the standby, so the message in Redis is ahead of it.
    postgres_stop(standby, STOP_FAST);
    gate_advance(305);
    postgres_stop(fixture.postgres, STOP_IMMEDIATE);
    await_log(worker, "waiting for database");
    postgres_resume(standby);
    assert_text(value_at(standby->url, "SELECT sum(n) FROM counters"), "100");
    postgres_promote(standby);
    fixture.postgres = standby;
    gate_finish_run();
}
