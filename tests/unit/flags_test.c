// The pause protocol: what an operator deletes stays deleted, and what Redis loses comes back.
#include "queue/flags.h"
#include "support/fixture.h"

#define FLAG "backfill:paused"

static struct redis *redis;
static struct pg *pg;

#define assert_done(call) cr_assert(call, "%s", test_scope.error.message)

// The flags that hold after a worker's round.
static const char *reconcile(struct pg *database) {
    struct pauses pauses;
    assert_done(flags_reconcile(&test_scope, redis, database, &pauses));
    struct strings flags = {0};
    for (size_t i = 0; i < pauses.count; i++)
        strings_add(&test_scope, &flags, pauses.items[i].flag);
    return strings_join(&test_scope, flags, ",");
}

static void start(void) {
    fixture_start();
    redis = redis_new(&test_scope, &(struct redis_options){.url = fixture.redis->url});
    pg = pg_new(fixture.postgres->url, "backfill");
    assert_done(flags_pause(&test_scope, redis, pg, "paused", 0));
}

TestSuite(flags, .init = start, .fini = fixture_stop);

#define assert_recorded(flags) assert_db("SELECT flag FROM backfill.pauses ORDER BY flag", flags)

Test(flags, set_and_del_are_recorded_and_a_flush_is_no_del) {
    assert_redis("-1", "TTL", FLAG);
    redis_cli("DEL", FLAG);
    assert_text(reconcile(pg), "");
    assert_recorded("");

    redis_cli("SET", FLAG, "1", "EX", "600");
    assert_text(reconcile(pg), "paused");
    assert_recorded("paused");
    redis_cli("FLUSHALL");
    assert_text(reconcile(pg), "paused");
    int64_t seconds = number_in(redis_cli("TTL", FLAG));
    cr_assert(seconds > 400 && seconds <= 600, "a timed pause stays timed");

    redis_cli("PEXPIRE", FLAG, "1");
    await_redis("0", "EXISTS", FLAG);
    assert_text(reconcile(pg), "");
    assert_recorded("");
}

Test(flags, an_old_snapshot_brings_back_neither_a_pause_nor_a_resume) {
    redis_cli("SAVE");
    assert_done(flags_resume(&test_scope, redis, pg, "paused"));
    assert_done(flags_pause(&test_scope, redis, pg, "paused:bump", 0));
    redis_server_restart(fixture.redis);
    assert_text(reconcile(pg), "paused:bump");
    assert_redis("backfill:paused:bump", "KEYS", "backfill:paused*");
    assert_recorded("paused:bump");
}

Test(flags, a_change_made_while_redis_is_away_reaches_it_later) {
    assert_done(flags_resume(&test_scope, NULL, pg, "paused"));
    assert_done(flags_pause(&test_scope, NULL, pg, "paused-run:a", 0));
    struct pauses pauses;
    assert_done(flags_list(&test_scope, redis, pg, &pauses));
    cr_assert(pauses.count == 1 && pauses_find(pauses, "paused-run:a"));
    assert_redis("1", "EXISTS", FLAG);

    assert_text(reconcile(pg), "paused-run:a");
    assert_redis("backfill:paused-run:a", "KEYS", "backfill:paused*");
}

Test(flags, databases_share_one_flag) {
    struct pg *east = pg_new(postgres_create_database(fixture.postgres, "east"), "backfill");
    assert_done(flags_pause(&test_scope, redis, east, "paused", 0));
    redis_cli("FLUSHALL");
    assert_text(reconcile(east), "paused");
    assert_text(reconcile(pg), "paused");
    redis_cli("DEL", FLAG);
    assert_text(reconcile(pg), "");
    assert_text(reconcile(east), "");
    pg_free(east);
}
