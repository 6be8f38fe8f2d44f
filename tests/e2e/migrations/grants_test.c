// A role that is no superuser, with just the grants that docs/deploying.md gives it.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(grants);

static void log_in_as_plain_role(void) {
    db_exec("REVOKE ALL ON DATABASE postgres FROM public; REVOKE ALL ON SCHEMA public FROM public;"
            "CREATE ROLE backfill LOGIN; GRANT CONNECT ON DATABASE postgres TO backfill;"
            "CREATE SCHEMA backfill AUTHORIZATION backfill; GRANT USAGE ON SCHEMA public TO backfill");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "backfill", "postgres"), 1);
}

Test(grants, the_least_are_enough_for_stripes_verify_and_undo) {
    counters_create(2000);
    log_in_as_plain_role();
    write_job("bump", "-- @table counters\n-- @undo n\nUPDATE counters SET n = n + 1 WHERE :batch;\n"
                      "-- @verify\nSELECT id FROM counters WHERE n <> 1 AND :batch");
    db_exec("GRANT SELECT ON counters TO backfill");
    assert_refused(enqueue("bump"), 2, "permission denied for table counters");

    db_exec("GRANT UPDATE (n) ON counters TO backfill");
    struct session *application = session_open(fixture.postgres->url);
    session_exec(application, "BEGIN; SELECT FROM counters WHERE id = 1900 FOR UPDATE");
    start_worker();
    assert_exit(enqueue("bump", "--batch-size=40", "--lock-timeout=10ms"), 0);
    await_reason("bump", formatted("locked by process %d", session_pid(application)));
    session_close(application);
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");

    assert_exit(backfillctl("undo", "bump"), 0);
    await_state("bump", "undone");
    assert_no_row_changed("counters");
}

Test(grants, rows_hidden_by_row_security_are_an_error) {
    counters_create(10);
    log_in_as_plain_role();
    db_exec("ALTER TABLE counters OWNER TO backfill");
    assert_exit(enqueue("bump", "--attempts=1"), 0);
    db_exec("ALTER TABLE counters ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY");
    assert_exit(bump_inline(), 1);
    assert_contains(status_field("bump", "error"), "row-level security");
    assert_refused(bump_inline("--again", "--from-start"), 2, "BYPASSRLS");

    db_exec("ALTER ROLE backfill BYPASSRLS");
    assert_exit(backfillctl("retry", "bump"), 0);
    assert_exit(bump_inline(), 0);
    assert_bumped("counters");
}

Test(grants, a_role_that_cannot_see_the_replicas_is_warned_once) {
    counters_create(100);
    log_in_as_plain_role();
    db_exec("GRANT SELECT, UPDATE ON counters TO backfill");
    postgres_start_standby(fixture.postgres);
    struct outcome run = bump_inline("--batch-size=10");
    assert_exit(run, 0);
    cr_assert_eq(occurrences(run.err, "grant it pg_monitor"), 1, "%s", run.err);

    db_exec("GRANT pg_monitor TO backfill");
    run = bump_inline("--again");
    assert_exit(run, 0);
    assert_lacks(run.err, "pg_monitor");
}
