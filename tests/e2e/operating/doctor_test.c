// backfillctl doctor finds each fault of a set-up, and its advice fixes it.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/terminal.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(doctor);

// The message of the finding that has this verdict and these words, or NULL.
static const char *finding(const char *verdict, const char *part) {
    const json_t *findings = output_json(backfillctl("doctor", "--json"));
    for (size_t i = 0; i < json_array_size(findings); i++) {
        const json_t *one = json_array_get(findings, i);
        if (text_equal(json_get_text(one, "verdict"), verdict) &&
            contains(json_get_text(one, "message"), part))
            return json_get_text(one, "message");
    }
    return NULL;
}

static void follow_advice(const char *verdict, const char *part) {
    const char *message = finding(verdict, part);
    assert_contains(message, "; run ");
    db_exec(strstr(message, "; run ") + strlen("; run "));
    assert_text(finding(verdict, part), NULL);
}

Test(doctor, passes_a_sound_set_up_and_leaves_no_trace) {
    counters_create(3);
    assert_exit(backfillctl("doctor"), 1);
    cr_assert(finding("problem", "no worker is listening"));
    assert_redis("0", "DBSIZE");
    start_worker();
    await_that(finding("ok", "takes queues default"), "the worker to be seen");
    struct outcome report = backfillctl("doctor");
    assert_exit(report, 0);
    assert_fits_terminal(report.out);
    cr_assert_eq(occurrences(report.out, "warning"), postgres_version() == 13, "%s", report.out);
    assert_db("SELECT to_regnamespace('backfill')", "");

    assert_exit(enqueue("bump", "--queue", "bulk"), 0);
    cr_assert(finding("problem", "--queues bulk"));
}

Test(doctor, its_grants_are_enough_for_a_plain_role) {
    counters_create(3);
    db_exec("CREATE ROLE \"App\" LOGIN; REVOKE TEMPORARY ON DATABASE postgres FROM public");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "App", "postgres"), 1);
    follow_advice("problem", "cannot make schema");
    follow_advice("warning", "not in pg_monitor");
    follow_advice("warning", "cannot rehearse");
    cr_assert(finding("warning", "permission denied for table counters"));
    db_exec("GRANT SELECT, UPDATE ON counters TO \"App\"");
    assert_exit(enqueue("bump", "--inline"), 0);

    db_exec("CREATE ROLE other LOGIN; GRANT SELECT, UPDATE ON counters TO other");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "other", "postgres"), 1);
    follow_advice("problem", "cannot use schema");
    follow_advice("problem", "cannot read and write");
    assert_exit(enqueue("bump", "--inline", "--again"), 0);
    assert_text(counter_values("counters"), "2");
}

Test(doctor, goes_on_past_each_fault) {
    write_job("broken", "-- @tabel counters\n");
    redis_cli("CONFIG", "SET", "maxmemory-policy", "allkeys-lru");
    redis_cli("SET", "backfill:paused", "1");
    postgres_stop(fixture.postgres, STOP_FAST);
    assert_exit(backfillctl("doctor"), 3);
    cr_assert(finding("unreachable", "cannot reach PostgreSQL"));
    cr_assert(finding("warning", "set maxmemory-policy to noeviction"));
    cr_assert(finding("warning", "everything is paused"));
    cr_assert(finding("problem", "broken.sql:1"));
    redis_server_stop(fixture.redis);
    cr_assert(finding("unreachable", "check REDIS_URL"));
}

Test(doctor, warns_of_unreadable_messages_but_not_of_a_failed_runs) {
    counters_create(3);
    db_exec("ALTER TABLE counters ADD CHECK (n = 0)");
    start_worker("--lease=300ms"); // an idle worker looks at its queue every three leases
    assert_exit(enqueue("bump", "--wait"), 1);
    await_text(redis_cli("LLEN", "backfill:dead"), "1");
    assert_text(finding("warning", "dead"), NULL);
    redis_cli("LPUSH", "backfill:queue:default", "not a message");
    await_text(redis_cli("LLEN", "backfill:dead"), "2");
    assert_contains(finding("warning", "dead"), "1 message that no worker could read");
}
