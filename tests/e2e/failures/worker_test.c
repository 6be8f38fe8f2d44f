// Starting and stopping a worker, and what it takes on.
#include "support/files.h"
#include "support/gate.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(worker);

#define run_worker(...) child_run("backfill-worker", __VA_ARGS__)

Test(worker, refuses_bad_flags_and_wrong_passwords) {
    assert_refused(run_worker("--concurrency", "0"), 2, "--concurrency must be from 1");
    assert_refused(run_worker("--lease", "1ms"), 2, "--lease must be");
    assert_refused(run_worker("--queues", "a,,b"), 2, "--queues");
    assert_refused(run_worker("--redis-url", "localhost"), 2, "bad Redis URL");

    struct outcome outcome =
        run_worker("--redis-url", formatted("redis://app:secret@127.0.0.1:%d", fixture.redis->port));
    assert_refused(outcome, 3, "check the user and password");
    assert_lacks(outcome.err, "secret");

    postgres_require_passwords(fixture.postgres);
    outcome = run_worker("--database-url", postgres_url(fixture.postgres->port, "app:secret", "postgres"));
    assert_refused(outcome, 3, "authentication failed");
    assert_lacks(outcome.err, "secret");
}

Test(worker, an_idle_one_blocks_on_redis_and_warns_once_of_eviction) {
    redis_cli("CONFIG", "SET", "maxmemory-policy", "allkeys-lru");
    struct child *worker = start_worker();
    await_contains(redis_cli("INFO", "clients"), "blocked_clients:1");
    assert_db("SELECT to_regnamespace('backfill')", "");
    gate_start_run();
    gate_finish_run();
    cr_assert_eq(occurrences(child_log(worker), "eviction policy is allkeys-lru"), 1);
}

static int64_t count_scripts(void) {
    static const char field[] = "cmdstat_eval:calls=";
    return strtol(strstr(redis_cli("INFO", "commandstats"), field) + strlen(field), NULL, 10);
}

// It still looks at PostgreSQL in each round, which is how it finds a migration's run.
Test(worker, an_idle_one_sends_no_script_in_most_rounds) {
    static const char last_round[] =
        "SELECT max(query_start) FROM pg_stat_activity WHERE query ~ 'open_lanes' AND pid <> pg_backend_pid()";
    counters_create(10);
    db_exec(backfillctl("schema").out);
    start_worker();
    await_redis("1", "EXISTS", "backfill:pause-counters");
    await_that(
        json_get_integer(json_parse(&test_scope, redis_cli("HVALS", "backfill:workers")), "expires") -
                json_get_integer(json_parse(&test_scope, redis_cli("HVALS", "backfill:workers")), "seen") >
            10000,
        "the worker to say that it will be quiet");
    int64_t before = count_scripts();
    for (int round = 0; round < 4; round++) {
        const char *last = db_value(last_round);
        await_db(formatted("SELECT (%s) > coalesce(nullif('%s', '')::timestamptz + '0.5 s', '-infinity')",
                           last_round, last),
                 "t");
    }
    cr_assert_lt(count_scripts() - before, 7);

    db_exec(
        "SET backfill.inline_rows = -1; SELECT backfill.enqueue('bump', 'UPDATE counters SET n = n + 1')");
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_each_row_once("counters");
}

Test(worker, three_fill_the_posts_and_leave_nothing_on_the_queue) {
    load_posts(20000);
    for (int i = 0; i < 3; i++)
        start_worker();
    assert_exit(enqueue("backfill_org_id", "--wait"), 0);
    assert_posts_filled();
    await_redis("0", "EXISTS", "backfill:queue:default", "backfill:retry", "backfill:lanes",
                "backfill:leases");
    assert_redis("0", "LLEN", "backfill:dead");
}

Test(worker, the_first_signal_drains_and_the_second_exits) {
    gate_start_run();
    struct child *worker = start_worker();
    gate_advance(105);
    child_signal(worker, SIGTERM);
    await_log(worker, "draining");
    gate_move(205);
    assert_exit(child_wait(worker), 0);
    assert_db("SELECT sum(n) FROM counters", "110");
    assert_redis("1", "LLEN", "backfill:queue:default");
    assert_redis("0", "EXISTS", "backfill:workers", "backfill:leases");

    worker = start_worker("--lease", "300ms");
    gate_advance(205);
    child_signal(worker, SIGTERM);
    await_log(worker, "draining");
    assert_refused(child_end(worker, SIGINT), 1, "stopping at once");
    assert_db("SELECT sum(n) FROM counters", "200");

    start_worker();
    gate_finish_run();
}

Test(worker, runs_four_batches_at_once_by_default) {
    gate_create();
    assert_exit(enqueue("bump", "--lanes", "6"), 0);
    start_worker();
    await_db(BATCHES_AT_GATE, "4");
    await_contains(redis_cli("HVALS", "backfill:workers"), "\"busy\":4");
    assert_redis("2", "LLEN", "backfill:queue:default");
    start_worker("--concurrency", "1");
    await_db(BATCHES_AT_GATE, "5");
    gate_finish_run();
}

// Each row notes when its turn came.
static void enqueue_stamp(const char *name, const char *queue) {
    db_exec(formatted("CREATE SEQUENCE IF NOT EXISTS turns;"
                      "CREATE TABLE %s (id int PRIMARY KEY, turn bigint);"
                      "INSERT INTO %s SELECT generate_series(1, 20)",
                      name, name));
    write_job(name,
              formatted("-- @table %s\nUPDATE %s SET turn = nextval('turns') WHERE :batch", name, name));
    assert_exit(enqueue(name, "--batch-size", "1", "--lanes", "1", "--queue", queue), 0);
}

#define assert_took_turns(one, other)                                                                        \
    assert_db("SELECT max(abs(a.turn - b.turn)) <= 4 FROM " one " a JOIN " other " b USING (id)", "t")

Test(worker, runs_and_queues_take_turns_and_other_queues_are_left_alone) {
    enqueue_stamp("first", "default");
    enqueue_stamp("second", "default");
    enqueue_stamp("big", "bulk");
    enqueue_stamp("small", "quick");
    start_worker("--concurrency", "1");
    await_state("first", "succeeded");
    await_state("second", "succeeded");
    assert_took_turns("first", "second");
    assert_status("big", "batches", "0");
    await_reason("big", "no worker is listening");

    start_worker("--concurrency", "1", "--queues", "bulk,quick");
    await_state("big", "succeeded");
    await_state("small", "succeeded");
    assert_took_turns("big", "small");
}

Test(worker, serves_each_database_that_it_has_while_another_is_down) {
    struct postgres *east = postgres_start();
    counters_create(100);
    value_at(east->url, counters_sql(100));
    struct child *without_east = start_worker();
    setenv("BACKFILL_DATABASE_EAST", east->url, 1);
    assert_exit(enqueue("bump", "--database", "east"), 0);
    await_log(without_east, "leaving the messages for database \"east\"");
    assert_exit(child_end(without_east, SIGTERM), 0);

    postgres_stop(east, STOP_FAST);
    struct child *worker = start_worker("--concurrency", "1");
    await_log(worker, "waiting for database \"east\"");
    assert_exit(enqueue("bump", "--database", "default", "--wait"), 0);
    assert_each_row_once("counters");
    postgres_resume(east);
    await_text(value_at(east->url, "SELECT DISTINCT n FROM counters"), "1");
}

Test(worker, health_tells_of_the_loop_and_not_of_the_servers) {
    setenv("BACKFILL_PREFIX", test_folder(), 1); // no other worker on this host has it
    assert_refused(run_worker("--health"), 1, "no worker");
    redis_server_stop(fixture.redis);
    struct child *worker = start_worker();
    await_log(worker, "waiting for Redis");
    assert_exit(run_worker("--health"), 0);
    child_signal(worker, SIGSTOP);
    assert_refused(run_worker("--health"), 1, "does not answer");
    child_end(worker, SIGKILL);
    assert_refused(run_worker("--health"), 1, "no worker");
}

Test(worker, holds_none_of_the_rows_that_a_statement_returns) {
    db_exec("CREATE TABLE t (id int PRIMARY KEY, body text); INSERT INTO t SELECT generate_series(1, 100)");
    write_job("purge", "-- @table t\nDELETE FROM t WHERE :batch RETURNING repeat('x', 2000000)");
    struct child *worker = start_worker();
    assert_exit(enqueue("purge", "--wait"), 0);
    assert_status("purge", "rows_changed", "100");
    const char *peak = strstr(read_file(formatted("/proc/%d/status", worker->pid)), "VmHWM:");
    cr_assert_lt(strtol(peak + strlen("VmHWM:"), NULL, 10), 150 * 1024, "in kB: %.30s", peak);
}
