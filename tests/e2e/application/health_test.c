// Each health signal holds a run, names its cause, and lets go, under the role that docs/deploying.md gives.
#include "support/counters.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/programs.h"

#include <stdlib.h>

// The default privileges stand for the grants on a job's tables.
static void start(void) {
    fixture_start();
    db_exec(
        "REVOKE ALL ON DATABASE postgres FROM public; REVOKE ALL ON SCHEMA public FROM public;"
        "CREATE ROLE backfill LOGIN; GRANT CONNECT, TEMPORARY ON DATABASE postgres TO backfill;"
        "CREATE SCHEMA backfill AUTHORIZATION backfill; GRANT USAGE ON SCHEMA public TO backfill;"
        "ALTER DEFAULT PRIVILEGES GRANT SELECT, UPDATE ON TABLES TO backfill; GRANT pg_monitor TO backfill");
    setenv("DATABASE_URL", postgres_url(fixture.postgres->port, "backfill", "postgres"), 1);
}

TestSuite(health, .init = start, .fini = fixture_stop);

static void configure(const char *settings) {
    append_file(formatted("%s/postgresql.conf", fixture.postgres->folder), settings);
    postgres_restart(fixture.postgres, STOP_FAST);
}

static void write_megabytes(int count) {
    db_exec(formatted("CREATE TABLE IF NOT EXISTS filler (body text); INSERT INTO filler"
                      " SELECT repeat('x', 1000) FROM generate_series(1, %d * 1000)",
                      count));
}

// Each row that "bump" changes then costs a kilobyte of WAL.
static void create_wide_counters(int rows) {
    counters_create(rows);
    db_exec("ALTER TABLE counters ADD body text; UPDATE counters SET body = repeat('x', 1000)");
    write_job("bump", "-- @table counters\nUPDATE counters SET n = n + 1, body = upper(body) WHERE :batch");
}

static void await_success(void) {
    await_state("bump", "succeeded");
    assert_each_row_once("counters");
    assert_status("bump", "warnings", "[]");
}

Test(health, a_standby_that_is_behind_holds_the_run) {
    counters_create(100);
    struct postgres *standby = postgres_start_standby(fixture.postgres);
    value_at(standby->url, "SELECT pg_wal_replay_pause()");
    start_worker();
    assert_exit(enqueue("bump", "--max-lag=50ms", "--batch-size=1", "--sleep=20ms"), 0);
    await_reason("bump", "replica lag is");
    value_at(standby->url, "SELECT pg_wal_replay_resume()");
    assert_exit(backfillctl("set", "bump", "max-lag=5s", "batch-size=100"), 0);
    await_success();
}

Test(health, a_stalled_slot_is_kept_until_it_is_taken_for_abandoned) {
    configure("wal_level = logical\nwal_keep_size = 0\nmax_slot_wal_keep_size = 8MB\n");
    create_wide_counters(20000);
    db_exec("SELECT pg_create_logical_replication_slot('cdc', 'pgoutput')");
    struct child *worker = start_worker();
    assert_exit(enqueue("bump", "--batch-size=300"), 0);
    await_reason("bump", "replication slot \"cdc\"");
    await_state("bump", "throttled");
    db_exec("CHECKPOINT");
    assert_db("SELECT safe_wal_size > 0 FROM pg_replication_slots", "t");
    assert_contains(backfillctl("doctor").out, "a run would be held now: replication slot \"cdc\"");

    assert_exit(backfillctl("set", "bump", "slot-patience=100ms"), 0);
    await_success();
    await_log(worker, "\"cdc\" is taken for abandoned");
}

Test(health, a_connected_consumer_holds_the_run_and_an_absent_one_does_not) {
    configure("wal_level = logical\n");
    counters_create(100);
    db_exec("SELECT pg_create_logical_replication_slot('abandoned', 'test_decoding')");
    db_exec("SELECT pg_create_logical_replication_slot('cdc', 'test_decoding')");
    struct child *consumer = child_start("pg_recvlogical", "--dbname", fixture.postgres->url, "--slot=cdc",
                                         "--start", "--no-loop", "--fsync-interval=0", "--file=changes");
    await_db("SELECT state FROM pg_stat_replication", "streaming");
    child_signal(consumer, SIGSTOP);
    for (int i = 0; i < 20; i++)
        write_megabytes(1);
    start_worker();
    assert_exit(enqueue("bump", "--max-consumer-lag=1MB"), 0);
    await_reason("bump", "the consumer of slot \"cdc\"");
    assert_no_row_changed("counters");
    child_signal(consumer, SIGCONT);
    await_success();
}

Test(health, a_failing_archive_holds_the_run) {
    configure("archive_mode = on\narchive_command = false\n");
    counters_create(100);
    write_megabytes(4);
    start_worker();
    assert_exit(enqueue("bump", "--max-archive-lag=2MB"), 0);
    await_reason("bump", "waits to be archived");
    assert_no_row_changed("counters");
    db_exec("ALTER SYSTEM SET archive_command = 'true'");
    db_exec("SELECT pg_reload_conf()");
    write_megabytes(1);
    await_success();
}

Test(health, so_does_a_slow_one) {
    configure("archive_mode = on\narchive_command = ''\n");
    counters_create(100);
    write_megabytes(4);
    start_worker();
    assert_exit(enqueue("bump", "--max-archive-lag=2MB"), 0);
    await_reason("bump", "waits to be archived");
    assert_no_row_changed("counters");
}

Test(health, a_failing_archive_needs_no_grant_to_be_seen) {
    configure("archive_mode = on\narchive_command = false\n");
    counters_create(100);
    write_megabytes(4);
    db_exec("REVOKE pg_monitor FROM backfill");
    await_db("SELECT failed_count > 0 FROM pg_stat_archiver", "t");
    start_worker();
    assert_exit(enqueue("bump", "--max-archive-lag=2MB"), 0);
    await_reason("bump", "waits to be archived");
    await_reason(
        "bump",
        formatted("%s.0 MB of WAL waits to be archived",
                  db_value("SELECT count(*) FROM pg_ls_archive_statusdir() WHERE name LIKE '%.ready'")));
    assert_no_row_changed("counters");
}

Test(health, an_anti_wraparound_vacuum_holds_only_the_runs_on_its_table) {
    configure("autovacuum = off\nautovacuum_naptime = 1\n");
    db_exec("CREATE TABLE counters (id bigint PRIMARY KEY, n int DEFAULT 0) PARTITION BY RANGE (id);"
            "CREATE TABLE part PARTITION OF counters DEFAULT WITH (autovacuum_freeze_max_age = 100000,"
            "  autovacuum_vacuum_cost_delay = 100, autovacuum_vacuum_cost_limit = 1, fillfactor = 10);"
            "INSERT INTO counters SELECT generate_series(1, 5000);"
            "CREATE TABLE other AS SELECT 1 AS id, 0 AS n; ALTER TABLE other ADD PRIMARY KEY (id)");
    db_exec("DO $$ BEGIN FOR i IN 1..100100 LOOP PERFORM txid_current(); COMMIT; END LOOP; END $$");
    db_exec("ALTER SYSTEM SET autovacuum = on");
    db_exec("SELECT pg_reload_conf()");
    await_db("SELECT count(*) FROM pg_stat_progress_vacuum WHERE relid = 'part'::regclass", "1");
    write_bump_job("counters", "");
    start_worker();
    assert_exit(enqueue("bump"), 0);
    await_reason("bump", "anti-wraparound vacuum is working on part");
    assert_exit(enqueue("update_where", "table=other", "set=n = 1", "where=true", "--wait"), 0);
    assert_no_row_changed("counters");
    assert_exit(backfillctl("set", "bump", "wraparound-vacuum=off"), 0);
    await_success();
}

// A slow machine only makes the rate lower.
Test(health, max_wal_rate_bounds_the_wal) {
    create_wide_counters(6000);
    const char *before = db_value("SELECT pg_current_wal_insert_lsn()");
    assert_exit(bump_inline("--max-wal-rate=3MB/s", "--batch-size=200"), 0);
    assert_each_row_once("counters");
    assert_db(formatted("SELECT pg_current_wal_insert_lsn() - '%s' < (elapsed_seconds + 0.5) * 3 * 2 ^ 20"
                        " FROM backfill.status",
                        before),
              "t");
}

static size_t logged(const char *part) {
    return occurrences(child_log(fixture.postgres->child), part);
}

Test(health, signals_are_read_once_a_second_and_not_at_all_when_off) {
    static const char *const queries[] = {"replay_lsn - '0/0'", "sent_lsn AS behind",
                                          "FROM pg_ls_archive_statusdir", "pg_stat_progress_vacuum",
                                          "slot_name, active, safe_wal_size"};
    configure("wal_level = logical\nmax_slot_wal_keep_size = 10GB\narchive_mode = on\n"
              "archive_command = true\nlog_statement = all\n");
    counters_create(200);
    assert_exit(bump_inline("--max-lag=off", "--max-consumer-lag=off", "--max-archive-lag=off",
                            "--wraparound-vacuum=off", "--max-slot-use=off", "--lanes=2"),
                0);
    cr_assert_eq(logged("SAVEPOINT signal"), 0);
    int64_t start_ms = clock_ms();
    assert_exit(bump_inline("--again", "--batch-size=2"), 0);
    size_t most = 8 + (size_t)(clock_ms() - start_ms) / 1000; // the slots are read more often at first
    for (size_t i = 0; i < COUNT_OF(queries); i++)
        cr_assert(logged(queries[i]) >= 1 && logged(queries[i]) <= most, "%zu of %s", logged(queries[i]),
                  queries[i]);
}

Test(health, a_default_that_cannot_be_read_is_a_warning_on_the_run) {
    configure(
        "wal_level = logical\nmax_slot_wal_keep_size = 1GB\narchive_mode = on\narchive_command = true\n");
    counters_create(100);
    db_exec(
        "REVOKE pg_monitor FROM backfill; REVOKE EXECUTE ON FUNCTION pg_get_replication_slots FROM public");
    struct child *worker = start_worker();
    struct outcome run = enqueue("bump", "--wait");
    assert_exit(run, 0);
    assert_each_row_once("counters");
    for (const char **setting = WORDS("max-lag", "max-consumer-lag", "max-archive-lag", "max-slot-use");
         *setting; setting++) {
        const char *warning = formatted("%s cannot hold a run", *setting);
        cr_assert_eq(occurrences(run.err, warning), 1, "%s", run.err);
        assert_contains(status_field("bump", "warnings"), warning);
        assert_contains(child_log(worker), warning);
        assert_contains(backfillctl("doctor", "--json").out, warning);
    }
}

Test(health, a_given_limit_that_cannot_be_read_holds_the_run) {
    counters_create(100);
    postgres_start_standby(fixture.postgres);
    db_exec(
        "REVOKE pg_monitor FROM backfill; REVOKE EXECUTE ON FUNCTION pg_current_wal_insert_lsn FROM public");
    start_worker();
    assert_exit(enqueue("bump", "--max-lag=1min", "--max-wal-rate=1GB"), 0);
    await_reason("bump", "max-lag cannot be checked, as the role cannot see how far the replicas are behind");
    db_exec("GRANT pg_monitor TO backfill");
    await_reason("bump", "max-wal-rate cannot be checked, as the server refuses its query");
    assert_no_row_changed("counters");
    assert_exit(backfillctl("set", "bump", "max-wal-rate=off"), 0);
    await_success();
}

// Neon's is played by a standby that has its name.
Test(health, a_walproposer_is_no_replica) {
    counters_create(100);
    struct postgres *standby = postgres_start_standby(fixture.postgres);
    append_file(formatted("%s/postgresql.conf", standby->folder), "cluster_name = walproposer\n");
    postgres_restart(standby, STOP_FAST);
    await_db("SELECT application_name FROM pg_stat_replication WHERE replay_lsn IS NOT NULL", "walproposer");
    value_at(standby->url, "SELECT pg_wal_replay_pause()");
    assert_exit(bump_inline("--max-lag=1ms", "--batch-size=10", "--sleep=10ms"), 0);
    assert_each_row_once("counters");
}
