// One job on several databases.
#include "support/gate.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(shards);

#define VALUES_SQL "SELECT DISTINCT n FROM counters"

static void add_shard(const char *variable, const char *url, int64_t rows) {
    value_at(url, counters_sql(rows));
    setenv(variable, url, 1);
}

Test(shards, one_that_is_down_stops_no_other_and_fails_the_gate) {
    counters_create(100);
    struct postgres *east = postgres_start();
    const char *west = postgres_create_database(fixture.postgres, "west");
    add_shard("BACKFILL_DATABASE_EAST", east->url, 20);
    add_shard("BACKFILL_DATABASE_WEST", west, 3);
    postgres_stop(east, STOP_FAST);
    start_worker();
    assert_refused(enqueue("bump", "--all-databases", "--wait"), 3, "database east: cannot reach");
    assert_each_row_once("counters");
    assert_text(value_at(west, VALUES_SQL), "1");
    assert_exit(backfillctl("check", "bump"), 3);
    assert_exit(backfillctl("check", "bump", "--database", "WEST"), 0);
    struct outcome partly = backfillctl("status", "--json");
    assert_exit(partly, 3);
    cr_assert_eq(json_array_size(output_json(partly)), 2);

    postgres_resume(east);
    assert_refused(backfillctl("check", "bump"), 1, "has no run on database east");
    assert_exit(enqueue("bump", "--all-databases", "--wait"), 0);
    assert_exit(backfillctl("check", "bump"), 0);
    assert_text(value_at(east->url, VALUES_SQL), "1");
    assert_each_row_once("counters");
    const char *table = backfillctl("status").out;
    assert_contains(table, "succeeded  100%      123");
    assert_contains(table, "on east");
}

Test(shards, all_jobs_on_a_queue_of_their_own_survive_a_kill) {
    gate_create();
    const char *west = postgres_create_database(fixture.postgres, "west");
    add_shard("BACKFILL_DATABASE_WEST", west, 300);
    assert_exit(enqueue("--all", "--all-databases", "--queue", "slow"), 0);
    struct child *worker = start_worker("--queues", "slow", "--lease", "500ms");
    await_gate();
    child_end(worker, SIGKILL);
    gate_open();
    start_worker("--queues", "slow");
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_each_row_once("counters");
    assert_text(value_at(west, VALUES_SQL), "1");
}

Test(shards, a_change_reaches_each_shard_or_the_one_that_is_named) {
    write_bump_job("counters", "");
    unsetenv("DATABASE_URL");
    add_shard("BACKFILL_DATABASE_A", fixture.postgres->url, 5);
    const char *b = postgres_create_database(fixture.postgres, "b");
    add_shard("BACKFILL_DATABASE_B", b, 5);
    assert_refused(enqueue("bump"), 2, "--all-databases");
    assert_exit(enqueue("bump", "--all-databases"), 0);

    assert_exit(backfillctl("pause", "bump", "--database", "b"), 0);
    assert_contains(backfillctl("check", "bump").out, "on a): queued");
    assert_contains(backfillctl("check", "bump").out, "on b): paused");
    assert_exit(backfillctl("resume", "bump", "--database", "b"), 0);
    cr_assert_eq(occurrences(backfillctl("cancel", "bump").out, "cancelled"), 2);
    assert_exit(backfillctl("retry", "bump", "--database", "a", "--inline"), 0);
    assert_text(value_at(b, VALUES_SQL), "0");
    assert_exit(backfillctl("retry", "bump", "--inline"), 0);
    assert_text(value_at(b, VALUES_SQL), "1");
    assert_each_row_once("counters");
}

Test(shards, two_names_for_one_database_make_one_run) {
    counters_create(5);
    setenv("BACKFILL_DATABASE_TWIN", fixture.postgres->url, 1);
    assert_exit(enqueue("bump", "--all-databases", "--again", "--inline"), 0);
    assert_contains(enqueue("bump", "--database", "twin", "--inline").out, "already enqueued");
    assert_each_row_once("counters");
    cr_assert_eq(json_array_size(output_json(backfillctl("status", "--json"))), 1);
    assert_exit(backfillctl("check", "bump"), 0);
}
