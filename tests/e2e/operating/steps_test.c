// What status and --wait say of a run's steps, its progress and its rate.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"
#include "support/terminal.h"

#include <stdlib.h>

SUITE_WITH_SERVERS(steps);

// The second statement must wait for the first, and stores its rows before it inserts them.
static void write_three_steps(void) {
    counters_create(1000);
    db_exec("CREATE TABLE copies (id bigint PRIMARY KEY, place bigint); CREATE TABLE totals (n bigint)");
    write_job(
        "three",
        "UPDATE counters SET n = n + 1 WHERE id <= 600;\n\n"
        "INSERT INTO copies SELECT id * 100 + g, rank() OVER (ORDER BY n) FROM counters, generate_series(1, 20) g;\n"
        "INSERT INTO totals VALUES (1), (2);\n");
}

static const char *steps_shown(void) {
    return db_value(
        "SELECT string_agg(concat_ws(' ', step->>'line', step->>'table', step->>'state', step->>'rows_changed'), ', ')"
        " FROM backfill.status, json_array_elements(steps) step");
}

static double progress(void) {
    return strtod(status_field("three", "progress"), NULL);
}

Test(steps, are_listed_with_their_lines_tables_states_and_rows) {
    write_three_steps();
    assert_exit(enqueue("three", "--batch-size=100", "--stop-after=500"), 0);
    assert_text(steps_shown(), "1 public.counters pending, 3 public.copies pending, 4 public.totals pending");
    start_worker();
    await_state("three", "paused");
    assert_contains(steps_shown(), "1 public.counters paused 5");
    double in_first_step = progress();
    cr_assert_gt(in_first_step, 0);

    assert_exit(backfillctl("set", "three", "stop-after=1000"), 0);
    assert_exit(backfillctl("resume", status_field("three", "id")), 0);
    await_contains(steps_shown(), "1 public.counters done 600, 3 public.copies paused");
    cr_assert_gt(progress(), in_first_step);
    assert_contains(backfillctl("status").out, "step 2 of 3 (line 3, public.copies)");
    const char *details = backfillctl("status", "three").out;
    assert_contains(details, "step 1 of 3 (line 1, public.counters): done, 600 rows changed, ");
    assert_contains(details, "step 3 of 3 (line 4, public.totals): pending\n");
    assert_fits_terminal(details);

    struct child *waiting = child_start("backfillctl", "wait", "three");
    await_log(waiting, "step 2 of 3 (line 3, public.copies): under way");
    assert_exit(backfillctl("resume", status_field("three", "id")), 0);
    struct outcome outcome = child_wait(waiting);
    assert_exit(outcome, 0);
    assert_contains(outcome.err, "step 3 of 3 (line 4, public.totals): done, 2 rows changed");
    assert_text(steps_shown(),
                "1 public.counters done 600, 3 public.copies done 20000, 4 public.totals done 2");
}

Test(steps, a_failure_names_its_step_and_early_skips_get_a_hint_that_works) {
    write_three_steps();
    db_exec("ALTER TABLE copies ADD CHECK (id <> 501)");
    struct outcome failure = enqueue("three", "--inline");
    assert_exit(failure, 1);
    assert_contains(failure.out, "in step 2 of 3 (line 3, public.copies)");
    struct outcome partial = backfillctl("retry", "three", "--inline", "--on-error=skip");
    assert_refused(partial, 1, "step 2 of 3 (line 3, public.copies): done, 19,999 rows changed, 1 skipped");
    assert_lacks(partial.err, "backfillctl retry");
    assert_contains(partial.err, "backfillctl accept");
}

Test(steps, the_total_of_a_query_on_a_new_column_is_about_right) {
    counters_create(20000);
    db_exec("ANALYZE counters; ALTER TABLE counters ADD fresh int");
    write_job("fill", "-- @query\nSELECT id FROM counters WHERE fresh IS NULL AND id % 4 > 0;\n"
                      "-- @update\nUPDATE counters SET fresh = 1 WHERE id = ANY (:keys)");
    assert_exit(enqueue("fill", "--inline"), 0);
    int64_t total = status_number("fill", "total");
    cr_assert(total > 11000 && total < 19000, "it expected %d of 15,000 rows", (int)total);
}

// Samples are written by hand, so that the test need not wait for them.
Test(steps, the_rate_leaves_out_a_pause_and_ends_when_all_lanes_are_held) {
    counters_create(10);
    assert_exit(enqueue("bump"), 0);
    db_exec(
        "UPDATE backfill.runs SET state = 'running', started_at = now() - interval '1 min', tuned_at = now() - interval '1 min';"
        "INSERT INTO backfill.samples SELECT id, 0, ago, now() - ago * interval '1 s', 1000, 1, 1"
        " FROM backfill.runs, unnest('{0, 2, 4}'::int[]) ago");
    const char *has_rate = "SELECT rate IS NOT NULL FROM backfill.status";
    assert_db(has_rate, "t");
    db_exec("BEGIN; UPDATE backfill.lanes SET hold = 'retrying', reason = 'attempt 1 of 5 failed'");
    assert_db(has_rate, "f");
    db_exec("ROLLBACK");
    assert_exit(backfillctl("pause"), 0);
    assert_exit(backfillctl("resume"), 0);
    assert_db(has_rate, "f");
}
