// The scripts that move messages, against a real server.
#include "queue/lease.h"
#include "queue/queue.h"
#include "support/fixture.h"

#define QUEUE "backfill:queue:default"

enum {
    LONG_MS = 600000
};

static struct redis *redis;
static const struct strings defaults = {(const char *[]){"default"}, 1};

static void start(void) {
    fixture.redis = redis_server_start("");
    redis = redis_new(&test_scope, &(struct redis_options){.url = fixture.redis->url});
}

TestSuite(lease, .init = start, .fini = fixture_stop);

static struct turns turn_of(const char *run, int64_t seq, int64_t delay_ms) {
    struct turns turns = {0};
    *SCOPE_PUSH(&test_scope, turns.items, turns.count) =
        (struct turn){.job = "bump", .run = run, .queue = "default", .seq = seq, .delay_ms = delay_ms};
    return turns;
}

static void offer(const char *database, const char *run, int64_t seq) {
    cr_assert(queue_offer(&test_scope, redis, database, turn_of(run, seq, 0)), "%s",
              test_scope.error.message);
}

static const json_t *call(struct strings words) {
    const json_t *reply = redis_call(&test_scope, redis, words);
    cr_assert(reply, "%s", test_scope.error.message);
    return reply;
}

static struct lease_answer claim(const char *holder, int64_t lease_ms) {
    struct lease_request request = {holder, lease_ms, defaults, defaults, {0}};
    return lease_read_answer(&test_scope, call(lease_claim(&test_scope, "backfill", &request)), holder);
}

static struct lease_answer finish(struct lease lease, struct lease_outcome outcome) {
    struct lease_request request = {formatted("%s+", lease.holder), LONG_MS, defaults, defaults, {0}};
    const json_t *reply = call(lease_finish(&test_scope, "backfill", &lease, &outcome, &request));
    return lease_read_answer(&test_scope, reply, request.holder);
}

static void beat(struct lease *held) {
    struct roster_entry worker = {"w", "host", "1", defaults, defaults, 4, .busy = held != NULL};
    call(lease_heartbeat(&test_scope, "backfill", &worker, LONG_MS, (struct leases){held, held != NULL}));
}

// "RUN@SEQ", or "nothing".
static const char *taken(struct lease_answer answer) {
    const struct turn *turn = &answer.lease.message.turn;
    return answer.lease.text ? formatted("%s@%d", turn->run, (int)turn->seq) : "nothing";
}

Test(lease, lanes_take_turns_and_a_delay_goes_through_the_retry_set) {
    offer("default", "a", 0);
    offer("default", "b", 0);
    struct lease_answer answer = claim("w", LONG_MS);
    assert_text(taken(answer), "a@0");
    answer = finish(answer.lease, (struct lease_outcome){.next = turn_of("a", 1, 0)});
    assert_text(taken(answer), "b@0");
    answer = finish(answer.lease, (struct lease_outcome){.next = turn_of("b", 1, LONG_MS)});
    assert_text(taken(answer), "a@1");
    answer = finish(answer.lease, (struct lease_outcome){.next = turn_of("a", 2, 20)});
    assert_text(taken(answer), "nothing");
    cr_assert_eq(answer.due_ms, 20);
    assert_redis("2", "ZCARD", "backfill:retry");
    await_text(taken(claim("w", LONG_MS)), "a@2");

    struct queue_depths depths;
    cr_assert(queue_depths(&test_scope, redis, &depths));
    cr_assert(depths.count == 1 && depths.items[0].messages == 0 && depths.retry == 1 && depths.leased == 1);
}

Test(lease, a_lane_has_one_message_however_often_it_is_pushed) {
    offer("default", "a", 1);
    const char *old = redis_cli("LINDEX", QUEUE, "0");
    offer("default", "a", 1);
    offer("default", "a", 2);
    offer("default", "a", 1);
    assert_redis("1", "LLEN", QUEUE);
    const char *current = redis_cli("LINDEX", QUEUE, "0");
    redis_cli("LPUSH", QUEUE, current, old);
    assert_text(taken(claim("w", LONG_MS)), "a@2");

    offer("default", "a", 3);
    redis_cli("RPUSH", QUEUE, current);
    assert_text(taken(claim("x", LONG_MS)), "nothing");
    assert_redis("0", "LLEN", QUEUE);
}

static const char *beat_and_claim(const char *holder) {
    beat(NULL);
    return taken(claim(holder, LONG_MS));
}

Test(lease, runs_out_unless_it_is_renewed) {
    offer("default", "renewed", 0);
    offer("default", "dropped", 0);
    struct lease renewed = claim("w", 1).lease;
    beat(&renewed);
    struct lease dropped = claim("x", 1).lease;
    await_text(beat_and_claim("y"), "dropped@0");
    assert_text(beat_and_claim("y"), "nothing");

    // The old holder comes back, and starts no second chain.
    beat(&dropped);
    assert_text(taken(finish(dropped, (struct lease_outcome){.next = turn_of("dropped", 1, 0)})), "nothing");

    redis_cli("FLUSHALL");
    offer("default", "renewed", 0);
    beat(&renewed);
    assert_text(beat_and_claim("y"), "nothing");
}

Test(lease, each_kind_of_flag_holds_a_message) {
    const char *const flags[] = {"backfill:paused", "backfill:paused:bump", "backfill:paused-run:a"};
    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        redis_cli("FLUSHALL");
        redis_cli("SET", flags[i], "");
        offer("default", "a", 0);
        struct lease_answer answer = claim("w", LONG_MS);
        assert_text(taken(answer), "nothing");
        cr_assert(answer.newly_paused);
    }
    offer("default", "b", 0);
    assert_text(taken(claim("w", LONG_MS)), "b@0");
    redis_cli("DEL", "backfill:paused-run:a");
    await_text(taken(claim("w", LONG_MS)), "a@0");
}

Test(lease, leaves_the_messages_of_another_database_in_place) {
    offer("east", "a", 0);
    offer("default", "b", 0);
    struct lease_answer answer = claim("w", LONG_MS);
    assert_text(taken(answer), "b@0");
    assert_text(answer.other_database, "east");
    assert_redis("1", "LLEN", QUEUE);
}

Test(lease, the_dead_list_is_capped) {
    redis_cli("EVAL", "for i = 1, 1000 do redis.call('LPUSH', 'backfill:dead', i) end", "0");
    redis_cli("RPUSH", QUEUE, "{\"v\":1,");
    struct lease_answer answer = claim("w", LONG_MS);
    assert_contains(answer.unreadable, "not a JSON object");
    finish(answer.lease, (struct lease_outcome){.error = answer.unreadable});
    assert_redis("1000", "LLEN", "backfill:dead");
    assert_contains(redis_cli("LINDEX", "backfill:dead", "0"), "not a JSON object");
}

Test(lease, a_heartbeat_puts_the_worker_on_the_roster) {
    beat(NULL);
    redis_cli("SCRIPT", "FLUSH");
    struct roster roster;
    cr_assert(roster_list(&test_scope, redis, &roster));
    cr_assert(roster.count == 1 && roster.items[0].concurrency == 4);
    cr_assert(roster_serves(roster, "default", "default"));
    cr_assert_not(roster_serves(roster, "bulk", "default") || roster_serves(roster, "default", "east"));
}

Test(lease, runs_keep_their_order_while_the_scripts_ask_for_their_keys) {
    enum {
        RUNS = 400
    };
    for (int i = 0; i < RUNS; i++)
        offer("default", formatted("r%d", i), 0);
    redis_cli(
        "RPUSH", QUEUE,
        "{\"v\":1,\"job\":\"\\u0000\xFF\",\"run\":\"odd\",\"database\":\"default\",\"lane\":0,\"seq\":0}");
    for (int i = 0; i < RUNS; i++)
        assert_text(taken(claim("a", LONG_MS)), formatted("r%d@0", i));
    cr_assert(claim("a", LONG_MS).unreadable);
}
