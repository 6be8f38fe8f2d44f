#include "support/counters.h"
#include "support/examples.h"
#include "support/fixture.h"

SUITE_WITH_SERVERS(snapshot);

#define assert_snapshots(count)                                                                              \
    assert_db("SELECT count(*) FROM pg_tables WHERE schemaname = 'backfill' AND tablename LIKE 'snapshot%'", \
              count)

Test(snapshot, survives_a_kill_and_keeps_the_rows_as_they_were) {
    load_examples();
    run_with_kill_during("customers WHERE id = 220",
                         "DELETE FROM orders; INSERT INTO orders VALUES (1, 1, 450, 1, '2020-06-01')",
                         "compensate_customers");
    assert_db("SELECT count(*), min(id), max(id), sum(points) FROM customers WHERE points > 0",
              "365|2|366|9125");
    assert_snapshots("0");
}

Test(snapshot, outlasts_a_failure_and_a_crash_of_the_server) {
    counters_create(200);
    db_exec("ALTER TABLE counters ADD CONSTRAINT not_yet CHECK (id <> 120 OR n = 0)");
    assert_exit(run_inline("stored",
                           "-- @snapshot\n-- @key id\n-- @query\nSELECT id FROM counters;\n"
                           "-- @update\nUPDATE counters SET n = n + 1 WHERE id = ANY(:keys)",
                           "--batch-size=50"),
                1);
    db_exec("ALTER TABLE counters DROP CONSTRAINT not_yet; DELETE FROM counters WHERE id = 200");
    postgres_restart(fixture.postgres, STOP_IMMEDIATE);
    assert_snapshots("1");
    assert_exit(backfillctl("retry", "stored"), 0);
    assert_exit(enqueue("stored", "--inline"), 0);
    assert_each_row_once("counters");
    assert_status("stored", "rows_scanned", "200");
    assert_snapshots("0");
}

Test(snapshot, lets_a_table_job_change_its_own_key) {
    counters_create(300);
    db_exec("ALTER TABLE counters ADD rank bigint; UPDATE counters SET rank = id");
    write_job("rerank", "-- @table counters\n-- @key rank\n-- @snapshot\n"
                        "UPDATE counters SET n = n + 1, rank = rank + 70 WHERE :batch");
    run_with_kill("counters WHERE id = 170", "rerank");
    assert_each_row_once("counters");
}

Test(snapshot, has_a_time_limit_of_its_own) {
    counters_create(3);
    const char *source = "-- @snapshot\n-- @key id\n-- @query\nSELECT id FROM counters, pg_sleep(0.7);\n"
                         "-- @update\nUPDATE counters SET n = n + 1 WHERE id = ANY(:keys)";
    assert_exit(run_inline("cut", source, "--snapshot-timeout=100ms", "--attempts=1"), 1);
    assert_fails_with("cut", "snapshot-timeout");
    assert_exit(run_inline("slow", source, "--statement-timeout=500ms"), 0);
    assert_each_row_once("counters");
}

Test(snapshot, expect_all_names_the_row_that_was_not_updated) {
    counters_create(200);
    for (const char **job =
             WORDS("-- @table counters\nUPDATE counters SET n = n + 1 WHERE id <> 137 AND :batch",
                   "-- @key id\n-- @query\nSELECT id FROM counters;\n"
                   "-- @update\nUPDATE counters SET n = n + 1 WHERE id <> 137 AND id = ANY(:keys)",
                   "-- @key id\n-- @query\nSELECT id FROM counters;\n"
                   "-- @each\nUPDATE counters SET n = n + 1 WHERE id <> 137 AND id = :id");
         *job; job++) {
        const char *source = formatted("-- @expect-all\n%s", *job);
        assert_exit(run_inline("strict", source, "--again", "--from-start"), 1);
        assert_fails_with("strict", "137");
        db_exec("UPDATE counters SET n = 0");
        assert_exit(run_inline("strict", source, "--again", "--from-start", "--on-error=skip"), 1);
        assert_status("strict", "state", "partial");
        assert_contains(backfillctl("errors", "strict").out, "137");
        assert_db("SELECT id, n FROM counters WHERE n <> 1", "137|0");
    }
}
