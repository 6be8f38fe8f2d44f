// Workers die and freeze, and messages are lost, doubled and garbled. Each row is still changed once.
#include "support/gate.h"
#include "support/proxy.h"

SUITE_WITH_SERVERS(healing);

#define QUEUE "backfill:queue:default"
#define start_brief_worker() start_worker("--lease", "300ms")

static struct child *start_worker_behind(const struct proxy *proxy) {
    return start_worker("--lease", "300ms", "--database-url",
                        postgres_url(proxy_port(proxy), "postgres", "postgres"));
}

Test(healing, enqueues_at_the_same_moment_make_one_run_and_one_message) {
    gate_create();
    struct child *racers[4];
    for (size_t i = 0; i < COUNT_OF(racers); i++)
        racers[i] = child_start("enqueue", "bump");
    for (size_t i = 0; i < COUNT_OF(racers); i++)
        assert_exit(child_wait(racers[i]), 0);
    assert_db("SELECT count(*) FROM backfill.runs", "1");
    assert_redis("1", "LLEN", QUEUE);
    start_worker();
    gate_finish_run();
}

Test(healing, a_kill_after_the_claim_before_commit_and_before_the_acknowledgement) {
    gate_start_run();
    struct proxy *proxy = proxy_start(fixture.postgres->port);
    proxy_set_trap(proxy, (struct trap){.at = "REPEATABLE", .hang = true});
    struct child *worker = start_worker_behind(proxy);
    await_trap(proxy);
    child_end(worker, SIGKILL);
    assert_redis("1", "ZCARD", "backfill:leases");
    assert_no_row_changed("counters");

    worker = start_worker_behind(proxy);
    gate_advance(105);
    child_end(worker, SIGKILL);
    await_db(BATCHES_AT_GATE, "0");
    assert_db("SELECT sum(n) FROM counters", "100");

    gate_move(205);
    proxy_set_trap(proxy, (struct trap){"UPDATE counters", "COMMIT", .deliver = true, .hang = true});
    worker = start_worker_behind(proxy);
    await_trap(proxy);
    await_db("SELECT sum(n) FROM counters", "110");
    child_end(worker, SIGKILL);

    start_worker();
    gate_finish_run();
}

Test(healing, a_connection_that_is_cut_during_commit_counts_the_batch_once) {
    gate_start_run();
    struct proxy *proxy = proxy_start(fixture.postgres->port);
    start_worker_behind(proxy);
    for (int delivered = 0; delivered <= 1; delivered++) {
        proxy_set_trap(proxy, (struct trap){"UPDATE counters", "COMMIT", .deliver = delivered});
        gate_advance(105 + 100 * delivered);
        await_trap(proxy);
    }
    gate_finish_run();
    assert_status("bump", "batches", "60");
}

static int64_t lease_end_ms(void) {
    const char *reply = redis_cli("ZRANGE", "backfill:leases", "0", "0", "WITHSCORES");
    return *reply ? number_in(strchr(reply, '\n') + 1) : 0;
}

Test(healing, a_batch_that_outlasts_its_lease_stays_with_its_worker) {
    gate_start_run();
    start_worker("--lease", "2s");
    gate_advance(105);
    const char *record = redis_cli("HVALS", "backfill:lanes");
    int64_t first_end_ms = lease_end_ms();
    start_brief_worker();
    await_that(lease_end_ms() > first_end_ms + 2000, "the batch to outlast its first lease");
    assert_redis(record, "HVALS", "backfill:lanes");
    gate_finish_run();
}

Test(healing, a_frozen_worker_loses_its_locks_and_repeats_nothing_when_it_thaws) {
    gate_start_run();
    struct child *frozen = start_brief_worker();
    gate_advance(105);
    child_signal(frozen, SIGSTOP);
    start_worker();
    gate_move(505);
    db_exec("SET lock_timeout = '1min'; SELECT FROM counters WHERE id = 105 FOR UPDATE");
    gate_advance(505);
    child_signal(frozen, SIGCONT);
    gate_finish_run();
    assert_exit(child_end(frozen, SIGTERM), 0);
    assert_each_row_once("counters");
}

Test(healing, a_doubled_message_starts_no_second_chain_and_a_bad_one_is_buried) {
    gate_start_run();
    const char *message = redis_cli("LINDEX", QUEUE, "0");
    redis_cli("LPUSH", QUEUE, message, "not JSON", "{\"v\":2}",
              "{\"v\":1,\"job\":\"bump\",\"run\":\"gone\",\"database\":\"default\",\"lane\":0,\"seq\":0}");
    struct child *worker = start_worker();
    gate_advance(105);
    redis_cli("RPUSH", QUEUE, message);
    await_redis("0", "EXISTS", QUEUE, "backfill:retry");
    await_redis("1", "HLEN", "backfill:lanes");
    gate_finish_run();
    assert_status("bump", "batches", "60");

    assert_redis("2", "LLEN", "backfill:dead");
    const char *dead = redis_cli("LRANGE", "backfill:dead", "0", "-1");
    assert_contains(dead, "\"message\":\"not JSON\",\"error\":\"the message is not a JSON object\"");
    assert_contains(dead, "upgrade the workers");
    assert_exit(child_end(worker, SIGTERM), 0);
}

Test(healing, a_run_goes_on_while_workers_are_killed_and_redis_is_flushed) {
    counters_create(20000);
    assert_exit(enqueue("bump", "--batch-size", "100", "--lanes", "3", "--sleep", "20ms"), 0);
    redis_cli("FLUSHALL");
    struct child *workers[] = {start_brief_worker(), start_brief_worker(), start_brief_worker()};
    for (int i = 0; i < 6; i++) {
        await_rows_changed("counters", 2000 * (i + 1));
        child_end(workers[i % 3], SIGKILL);
        if (i % 2)
            redis_cli("FLUSHALL");
        workers[i % 3] = start_brief_worker();
    }
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_each_row_once("counters");
    assert_status("bump", "rows_changed", "20000");
}
