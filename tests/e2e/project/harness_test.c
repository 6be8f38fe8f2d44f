// The faults that other tests rely on really happen.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/proxy.h"

#include <limits.h>
#include <stdlib.h>

SUITE_WITH_SERVERS(harness);

static const char *real_path(const char *path) {
    return realpath(path, scope_alloc(&test_scope, PATH_MAX));
}

static struct session *open_through(const struct proxy *proxy) {
    return session_open(postgres_url(proxy_port(proxy), "postgres", "postgres"));
}

Test(harness, an_immediate_stop_forces_recovery) {
    counters_create(10);
    postgres_restart(fixture.postgres, STOP_IMMEDIATE);
    assert_contains(child_log(fixture.postgres->child), "automatic recovery");
    assert_no_row_changed("counters");
}

Test(harness, redis_comes_back_with_what_it_last_saved) {
    redis_cli("RPUSH", "list", "a", "b");
    redis_cli("SAVE");
    redis_cli("RPUSH", "list", "c");
    redis_server_restart(fixture.redis);
    assert_redis("a\nb", "LRANGE", "list", "0", "-1");
}

Test(harness, a_standby_follows_and_can_be_promoted) {
    struct postgres *standby = postgres_start_standby(fixture.postgres);
    counters_create(3);
    await_text(value_at(standby->url, "SELECT to_regclass('counters')"), "counters");
    postgres_stop(fixture.postgres, STOP_FAST);
    postgres_promote(standby);
    assert_text(value_at(standby->url, "DELETE FROM counters WHERE id < 3 RETURNING *"), "1|0\n2|0");
}

Test(harness, pgbouncer_shares_a_server_connection) {
    const char *url = postgres_start_pgbouncer(fixture.postgres, 1);
    const char *first = session_exec(session_open(url), "SELECT pg_backend_pid()");
    assert_text(value_at(url, "SELECT pg_backend_pid()"), first);
}

Test(harness, a_trap_cuts_a_commit_before_or_after_the_server_gets_it) {
    counters_create(3);
    struct proxy *proxy = proxy_start(fixture.postgres->port);
    for (int delivered = 0; delivered <= 1; delivered++) {
        struct session *session = open_through(proxy);
        proxy_set_trap(proxy, (struct trap){.after = "UPDATE", .at = "COMMIT", .deliver = delivered});
        session_exec(session, "BEGIN; COMMIT; BEGIN");
        session_exec(session, "UPDATE counters SET n = n + 1; SELECT 'READ COMMITTED'");
        session_send(session, "COMMIT");
        assert_contains(session_finish(session), "closed the connection");
        await_trap(proxy);
        assert_text(counter_values("counters"), delivered ? "1" : "0");
    }
}

Test(harness, a_silent_proxy_holds_requests_back_and_a_cut_ends_connections) {
    counters_create(3);
    struct proxy *proxy = proxy_start(fixture.postgres->port);
    struct session *session = open_through(proxy);
    proxy_set_silent(proxy, true);
    session_send(session, "UPDATE counters SET n = n * 10");
    db_exec("UPDATE counters SET n = 1");
    proxy_set_silent(proxy, false);
    assert_text(session_finish(session), NULL);
    assert_text(counter_values("counters"), "10");

    proxy_cut(proxy);
    await_db(formatted("SELECT count(*) FROM pg_stat_activity WHERE pid = %d", session_pid(session)), "0");
}

Test(harness, the_servers_are_those_that_the_variables_name) {
    assert_text(db_value("SELECT setting FROM pg_config WHERE name = 'BINDIR'"),
                real_path(getenv("TEST_POSTGRES")));
    if (getenv("TEST_REDIS"))
        assert_text(real_path(formatted("/proc/%d/exe", fixture.redis->child->pid)),
                    real_path(getenv("TEST_REDIS")));
}
