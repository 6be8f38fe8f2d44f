// Nothing that we make stops a subscriber, unless the user has said that there is none to stop.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/release.h"

SUITE_WITH_SERVERS(publication);

#define OUR_TABLES "SELECT count(*) FROM pg_tables WHERE schemaname = 'backfill'"

static void publish(const char *what) {
    append_file(formatted("%s/postgresql.conf", fixture.postgres->folder), "wal_level = logical\n");
    postgres_restart(fixture.postgres, STOP_FAST);
    counters_create(100);
    db_exec(formatted("CREATE PUBLICATION everything FOR %s", what));
    db_exec("SELECT pg_create_logical_replication_slot('copy', 'pgoutput')");
}

static void assert_jobs_with_tables_are_refused(void) {
    int64_t tables = db_number(OUR_TABLES);
    for (const char **lines = WORDS("-- @undo\n", "-- @snapshot\n"); *lines; lines++) {
        write_bump_job("counters", *lines);
        assert_refused(bump_inline("--again"), 2, "publication \"everything\"");
    }
    cr_assert_eq(db_number(OUR_TABLES), tables);
}

Test(publication, a_subscriber_goes_on_through_runs_and_pauses) {
    publish("ALL TABLES");
    const char *copy = postgres_create_database(fixture.postgres, "copy");
    value_at(copy, counters_sql(100));
    value_at(copy, formatted("CREATE SUBSCRIPTION copy CONNECTION '%s' PUBLICATION everything"
                             " WITH (create_slot = false, copy_data = false)",
                             fixture.postgres->url));
    assert_refused(bump_inline(), 2, "publication \"everything\"");
    assert_refused(backfillctl("accept", "bump", "--reason=no need"), 2, "publication \"everything\"");
    assert_contains(backfillctl("doctor", "--json").out, "not making schema");
    assert_db("SELECT to_regnamespace('backfill')", "");

    const char *schema = backfillctl("schema").out;
    value_at(copy, schema);
    value_at(copy, "TRUNCATE backfill.schema_version, backfill.pause_counter");
    db_exec(schema);
    assert_exit(backfillctl("pause"), 0);
    assert_exit(backfillctl("resume"), 0);
    assert_exit(bump_inline(), 0);
    assert_jobs_with_tables_are_refused();
    assert_contains(backfillctl("doctor", "--json").out, "Each subscriber needs");
    db_exec("INSERT INTO counters VALUES (101, 1)");
    await_text(value_at(copy, "SELECT sum(n) FROM counters"), "101");
    value_at(copy, "ALTER SUBSCRIPTION copy REFRESH PUBLICATION");
    await_text(value_at(copy, "SELECT bool_and(srsubstate IN ('s', 'r')) FROM pg_subscription_rel"), "t");
    assert_text(value_at(copy, "SELECT state FROM backfill.runs"), "succeeded");
}

Test(publication, the_flag_allows_each_table_and_they_all_work) {
    publish("ALL TABLES");
    write_bump_job("counters", "-- @undo\n-- @snapshot\n");
    assert_exit(bump_inline("--published-tables=allow"), 0);
    assert_each_row_once("counters");
    assert_exit(backfillctl("undo", "bump", "--inline"), 0);
    assert_no_row_changed("counters");
    assert_exit(backfillctl("prune", "--yes"), 0);

    db_exec("SELECT pg_drop_replication_slot('copy')");
    assert_exit(bump_inline("--again"), 0);
    assert_each_row_once("counters");
}

Test(publication, only_one_that_would_carry_our_tables_counts) {
    needs_postgres(>= 15);
    publish("TABLES IN SCHEMA public");
    write_bump_job("counters", "-- @undo\n");
    assert_exit(bump_inline(), 0);
    db_exec("ALTER PUBLICATION everything ADD TABLES IN SCHEMA backfill");
    assert_jobs_with_tables_are_refused();
    assert_each_row_once("counters");
}

Test(publication, an_upgrade_waits_for_the_user) {
    release_restore("0.2");
    append_file(formatted("%s/postgresql.conf", fixture.postgres->folder), "wal_level = logical\n");
    postgres_restart(fixture.postgres, STOP_FAST);
    db_exec("CREATE PUBLICATION listed FOR TABLE backfill.runs");
    db_exec("SELECT pg_create_logical_replication_slot('copy', 'pgoutput')");
    assert_refused(backfillctl("status"), 2, "not upgrading schema");
    assert_db("SELECT version FROM backfill.schema_version", "2");
    db_exec(backfillctl("schema").out);
    assert_exit(backfillctl("status"), 0);
}
