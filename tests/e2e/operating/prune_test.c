// Dropping what runs leave behind, without forgetting that they ran.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/terminal.h"

SUITE_WITH_SERVERS(prune);

#define assert_kept_tables(count)                                                                            \
    assert_db(                                                                                               \
        "SELECT count(*) FROM pg_tables WHERE schemaname = 'backfill' AND tablename ~ '^(undo|snapshot)_'",  \
        count)

Test(prune, asks_first_and_leaves_a_finished_job_finished) {
    counters_create(20);
    write_bump_job("counters", "-- @undo n\n");
    assert_exit(enqueue("bump", "--inline"), 0);
    assert_exit(enqueue("bump", "--inline", "--again"), 0);
    struct outcome unasked = backfillctl("prune");
    assert_refused(unasked, 2, "--yes");
    assert_contains(unasked.out, "can no longer be undone");
    assert_exit(child_wait(start_on_terminal("backfillctl prune", "n\n")), 1);
    assert_text(backfillctl("prune", "--yes", "--older-than", "1h").out, "nothing to prune\n");
    assert_kept_tables("2");

    assert_contains(child_wait(start_on_terminal("backfillctl prune", "y\n")).out, "pruned 2 runs");
    assert_kept_tables("0");
    assert_db("SELECT number, has_undo FROM backfill.runs", "2|f");
    assert_status("bump", "rows_changed", "20");
    assert_exit(backfillctl("check", "bump"), 0);
    assert_contains(enqueue("bump", "--inline").out, "already enqueued");
    assert_exit(backfillctl("undo", "bump", "--inline"), 1);
    assert_text(counter_values("counters"), "2");
    assert_text(backfillctl("prune", "--yes").out, "nothing to prune\n");

    assert_exit(enqueue("bump", "--again"), 0);
    assert_exit(backfillctl("cancel", "bump"), 0);
    assert_exit(backfillctl("prune", "--yes"), 0);
    assert_db("SELECT state FROM backfill.runs ORDER BY number", "succeeded\ncancelled");
}

Test(prune, spares_an_active_run_and_a_pruned_snapshot_ends_retries) {
    counters_create(20);
    write_job("snap", "-- @key id\n-- @snapshot\n-- @query\nSELECT id FROM counters;\n"
                      "-- @each\nUPDATE counters SET n = n + 1 + 0 / (id - 15) WHERE id = :id");
    assert_exit(enqueue("snap", "--inline", "--attempts", "1"), 1);
    assert_exit(backfillctl("retry", "snap"), 0);
    assert_text(backfillctl("prune", "--yes").out, "nothing to prune\n");
    assert_kept_tables("1");

    assert_exit(backfillctl("cancel", "snap"), 0);
    assert_contains(backfillctl("prune", "snap", "--yes").out, "can no longer be retried");
    assert_kept_tables("0");
    assert_refused(backfillctl("retry", "snap"), 1, "has been pruned");
    assert_exit(backfillctl("check", "snap"), 1);
}
