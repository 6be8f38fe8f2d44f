// What managed Redis services demand, and what doctor says of a Redis that is shared or not verified.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/redis_setups.h"

SUITE_WITH_SERVERS(managed_redis);

// MONITOR shows each call of a script, and then the commands that it runs. Gives the keys that those used.
static const char *check_keys_declared(const char *monitored) {
    struct strings used = {0};
    const char *declared = "";
    char *rest = scope_copy(&test_scope, monitored);
    for (char *line; (line = strsep(&rest, "\n")) && rest;) {
        if (!contains(line, " lua] ")) {
            declared = line;
            continue;
        }
        for (const char *at = strstr(line, " \"backfill:"); at; at = strstr(at + 1, " \"backfill:")) {
            const char *key = scope_copy_bytes(&test_scope, at, (size_t)(strchr(at + 2, '"') + 1 - at));
            cr_assert(contains(declared, key), "%s\nuses a key that is not in\n%s", line, declared);
            if (!strings_contain(used, key))
                strings_add(&test_scope, &used, key);
        }
    }
    return strings_join(&test_scope, used, "");
}

Test(managed_redis, scripts_use_only_the_keys_that_they_declare) {
    counters_create(30);
    struct child *monitor = child_start("redis-cli", "-s", fixture.redis->socket_path, "MONITOR");
    await_contains(child_output(monitor), "OK");
    assert_exit(backfillctl("pause", "bump"), 0);
    assert_exit(enqueue("bump", "--queue", "slow", "--batch-size", "5", "--sleep", "10ms"), 0);
    redis_cli("RPUSH", "backfill:queue:fast", "not a message");
    struct child *first = start_worker("--queues", "slow");
    await_that(number_in(redis_cli("ZCARD", "backfill:retry")) > 0, "the pause to hold the message");
    child_end(first, SIGTERM);
    assert_exit(backfillctl("set", "bump", "queue=fast"), 0);
    start_worker("--queues", "fast");
    assert_exit(backfillctl("resume", "bump"), 0);
    await_state("bump", "succeeded");
    assert_each_row_once("counters");
    await_contains(redis_cli("XRANGE", "backfill:events", "-", "+"), "completed");
    assert_text(redis_cli("LLEN", "backfill:dead"), "1");
    cr_assert_eq(occurrences(redis_cli("XRANGE", "backfill:events", "-", "+"), "\nstarted\n"), 1);
    backfillctl("doctor");

    const char *used = check_keys_declared(child_end(monitor, SIGTERM).out);
    for (const char **key =
             WORDS("queue:slow", "queue:fast", "paused:bump", "paused-run:", "run:", "dead", "databases");
         *key; key++)
        assert_contains(used, formatted("backfill:%s", *key));
}

static const char *doctor_at(const char *url) {
    return backfillctl("doctor", "--json", "--database-url", url).out;
}

Test(managed_redis, doctor_warns_of_a_restored_copy_that_shares_redis) {
    static const char warning[] = "a restored copy and its original share this Redis";
    counters_create(3);
    struct child *worker = start_worker();
    assert_exit(enqueue("bump", "--wait"), 0);
    await_redis("1", "ZCARD", "backfill:databases");
    postgres_restart(fixture.postgres, STOP_FAST);
    await_redis("2", "ZCARD", "backfill:databases");
    assert_lacks(doctor_at(fixture.postgres->url), warning);

    const char *stranger = postgres_create_database(fixture.postgres, "stranger");
    assert_exit(backfillctl("pause", "--for", "1ms", "--database-url", stranger), 0);
    assert_lacks(doctor_at(stranger), warning);

    const char *staging = postgres_create_database(fixture.postgres, "staging");
    assert_exit(child_run("sh", "-c", "pg_dump \"$0\" | psql -q \"$1\"", fixture.postgres->url, staging), 0);
    assert_contains(doctor_at(staging), warning);
    assert_lacks(backfillctl("doctor", "--json", "--database-url", staging, "--prefix", "staging").out,
                 warning);
    assert_lacks(backfillctl("doctor", "--json", "--named-database", formatted("shard=%s", staging)).out,
                 warning);

    struct postgres *snapshot = postgres_start_standby(fixture.postgres);
    postgres_promote(snapshot);
    await_contains(doctor_at(snapshot->url), warning);
    child_end(worker, SIGTERM);
}

Test(managed_redis, doctor_warns_of_a_certificate_that_is_not_checked) {
    const char *url = redis_start_tls(certificate_make("server", "DNS:elsewhere"), NULL)->url;
    assert_exit(backfillctl("doctor", "--redis-url", url), 3);
    const char *findings =
        backfillctl("doctor", "--json", "--redis-url", formatted("%s?ssl_cert_reqs=none", url)).out;
    assert_contains(findings, "turns off the check of Redis's certificate");
    assert_contains(findings, "scripts run on the keys");
}
