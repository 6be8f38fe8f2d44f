// Pausing with redis-cli alone.
#include "support/gate.h"

SUITE_WITH_SERVERS(pause_flags);

static const char *put_off_messages(void) {
    return redis_cli("ZRANGE", "backfill:retry", "0", "-1", "WITHSCORES");
}

// Until a worker has looked at the message once more, and put it off.
static void await_put_off_again(void) {
    const char *before = put_off_messages();
    const char *now;
    await_that(*(now = put_off_messages()) && !text_equal(now, before), "the message to be put off");
}

// The batch at the gate commits, and no other, although the gate is far ahead.
static void assert_pauses_after(int rows) {
    gate_move(rows + 95);
    await_put_off_again();
    await_db("SELECT count(*) FROM backfill.pauses", "1");
    assert_status("bump", "state", "paused");
    cr_assert_eq(db_number("SELECT sum(n) FROM counters"), rows);
}

Test(pause_flags, each_kind_pauses_within_a_batch_and_del_resumes) {
    gate_start_run();
    struct child *worker = start_worker();
    redis_cli("SET", "backfill:paused:another", "1");
    const char *const flags[] = {"backfill:paused", "backfill:paused:bump",
                                 formatted("backfill:paused-run:%s", status_field("bump", "id"))};
    gate_advance(105);
    for (int i = 0; i < 3; i++) {
        redis_cli("SET", flags[i], "1");
        assert_pauses_after(110 + 100 * i);
        redis_cli("DEL", flags[i]);
        gate_advance(205 + 100 * i);
    }
    gate_finish_run();
    assert_contains(child_log(worker), "paused flag=paused:bump");
    assert_contains(child_log(worker), "resumed flag=paused:bump");
}

Test(pause_flags, a_timed_pause_outlives_a_flush_and_ends_by_itself) {
    gate_start_run();
    start_worker();
    gate_advance(105);
    redis_cli("SET", "backfill:paused:bump", "1", "EX", "600");
    assert_pauses_after(110);
    redis_cli("FLUSHALL");
    await_that(number_in(redis_cli("TTL", "backfill:paused:bump")) > 400, "the flag to come back, timed");
    await_put_off_again();
    assert_db("SELECT sum(n) FROM counters", "110");
    redis_cli("PEXPIRE", "backfill:paused:bump", "300");
    gate_finish_run();
}

Test(pause_flags, a_paused_run_stays_paused_whatever_befalls_redis) {
    gate_start_run();
    struct child *worker = start_worker("--lease", "400ms");
    gate_advance(105);
    await_redis("1", "EXISTS", "backfill:pause-counters");
    redis_cli("SAVE");
    redis_cli("SET", "backfill:paused", "1");
    assert_pauses_after(110);

    redis_cli("SCRIPT", "FLUSH");
    redis_cli("CONFIG", "SET", "maxmemory", "1");
    await_log(worker, "OOM");
    redis_cli("CONFIG", "SET", "maxmemory", "0");
    await_put_off_again();
    redis_server_restart(fixture.redis);
    await_redis("1", "EXISTS", "backfill:paused");
    await_put_off_again();
    redis_cli("FLUSHALL");
    await_redis("1", "EXISTS", "backfill:paused");
    await_put_off_again();
    assert_db("SELECT sum(n) FROM counters", "110");

    redis_cli("DEL", "backfill:paused");
    gate_finish_run();
}
