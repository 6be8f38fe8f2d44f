// A run's second lane, on a server whose only core is taken.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <sched.h>

SUITE_WITH_SERVERS(spare_core);

#define RESTING "SELECT count(*) FROM backfill.lanes WHERE hold = 'waiting' AND reason IS NULL"
#define WORKING "SELECT count(*) FROM backfill.lanes WHERE batches > 0"

// New sessions inherit the postmaster's core, and one of them spins on it. In our database its snapshot
// would hold back pruning too.
static void take_the_only_core(void) {
    cpu_set_t core;
    CPU_ZERO(&core);
    CPU_SET(sched_getcpu(), &core);
    cr_assert_eq(sched_setaffinity(fixture.postgres->child->pid, sizeof core, &core), 0);
    session_send(session_open(postgres_create_database(fixture.postgres, "other")),
                 "DO $$BEGIN LOOP END LOOP; END$$");
}

static void start_application(void) {
    child_spawn(WORDS("psql", "-X", fixture.postgres->url),
                (struct child_options){.input = "SELECT 'a short statement' \\watch 0.01\n"});
}

static void start_with_a_lane_at_rest(void) {
    counters_create(20000);
    take_the_only_core();
    start_application();
    start_worker();
    assert_exit(enqueue("bump", "--batch-size=10", "--sleep=100ms"), 0);
    await_that(db_number(RESTING) == 1 && db_number(WORKING) > 0, "one lane to rest, and one to work");
}

Test(spare_core, one_lane_rests_and_the_other_finishes_the_run) {
    start_with_a_lane_at_rest();
    await_contains(status_field("bump", "advice"), "no core to spare");
    assert_db("SELECT state, reason, throttled_seconds = 0 FROM backfill.status", "running||t");

    assert_exit(backfillctl("set", "bump", "sleep=none", "batch-size=auto"), 0);
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");
    assert_status("bump", "advice", "null");
}

Test(spare_core, a_number_of_lanes_overrules_it) {
    start_with_a_lane_at_rest();
    assert_exit(backfillctl("set", "bump", "lanes=2"), 0);
    await_db("SELECT count(*) FROM backfill.lanes l, backfill.runs r"
             " WHERE hold IS NULL AND batches > 0 AND l.updated_at > r.tuned_at + '1 s'",
             "2");
    assert_status("bump", "advice", "null");
    assert_exit(backfillctl("set", "bump", "lanes=auto"), 0);
    await_db(RESTING, "1");
}

Test(spare_core, a_tenant_does_not_rest_while_the_others_catch_up) {
    counters_create(2000);
    db_exec("ALTER TABLE counters ADD account int DEFAULT 30; CREATE INDEX ON counters (account, id)");
    write_job("bump",
              "-- @table counters\n-- @catch-up 1h\n-- @tenants\nSELECT generate_series(1, 30) AS id;\n"
              "-- @update\nUPDATE counters SET n = n + 1 WHERE account = :id AND :batch");
    take_the_only_core();
    start_application();
    start_worker();
    assert_exit(enqueue("bump", "--batch-size=10", "--sleep=100ms"), 0);
    await_db("SELECT (course->>'round')::int > 1 FROM backfill.runs", "t");
    await_that(db_number("SELECT sum(n) FROM counters") > 600 || db_number(RESTING), "the tenant to go on");
    assert_db(RESTING, "0");
}

Test(spare_core, a_long_query_alone_is_no_reason_to_rest) {
    counters_create(400);
    take_the_only_core();
    assert_exit(bump_inline("--batch-size=10"), 0);
    assert_bumped("counters");
    assert_db(WORKING, "2");
}
