// A long row of jobs: each names only the one before it, and costs nothing while it waits.
#include "support/counters.h"
#include "support/sql_functions.h"

SUITE_WITH_FUNCTIONS(many_jobs);

enum {
    JOBS = 30
};

// Any other order of these gives another number.
static const char *step(int number) {
    return formatted("UPDATE counters SET n = (n * 7 + %d) %% 100003", number);
}

static const char *value_after(int steps) {
    int value = 0;
    for (int number = 1; number <= steps; number++)
        value = (value * 7 + number) % 100003;
    return formatted("%d", value);
}

static void write_steps(int count) {
    write_job("bump", "-- @arg needed int\nUPDATE counters SET n = :needed");
    for (int number = 1; number <= count; number++)
        write_job(formatted("step_%02d", number), step(number));
}

#define PARKED "SELECT count(*) FROM backfill.runs WHERE parked_until > now()"

Test(many_jobs, all_links_each_job_to_the_one_before_and_parks_those_that_wait) {
    write_steps(JOBS);
    write_job("step_01", formatted("-- @at 2999-01-01\n%s", step(1)));
    assert_exit(enqueue("--all"), 0);
    assert_db("SELECT max(cardinality(comes_after)) FROM backfill.runs", "1");
    start_worker();
    await_db(PARKED, formatted("%d", JOBS));
    await_redis("0", "HLEN", "backfill:lanes");
    assert_status("step_09", "reason", "comes after step_08, whose run is waiting");

    assert_exit(backfillctl("set", "step_01", "at=none"), 0);
    assert_exit(enqueue("--all", "--wait"), 0);
    assert_text(counter_values("counters"), value_after(JOBS));
}

Test(many_jobs, calls_in_migrations_are_linked_in_the_same_way) {
    db_exec("SET backfill.inline_rows = -1");
    for (int number = 1; number <= 5; number++)
        db_exec(enqueue_call(formatted("step_%02d", number), step(number), NULL));
    assert_db("SELECT max(cardinality(comes_after)) FROM backfill.runs", "1");
    start_worker();
    assert_exit(backfillctl("wait", "step_05"), 0);
    assert_text(counter_values("counters"), value_after(5));
}

Test(many_jobs, a_job_that_is_accepted_out_of_the_row_does_not_break_it) {
    write_steps(3);
    assert_exit(enqueue("--all", "--at=2999-01-01"), 0);
    assert_exit(backfillctl("accept", "step_02", "--reason=not needed"), 0);
    assert_exit(backfillctl("set", "step_03", "at=none"), 0);
    start_worker();
    await_reason("step_03", "comes after step_01");
    assert_no_row_changed("counters");
    assert_exit(backfillctl("accept", "step_01", "--reason=not needed"), 0);
    assert_exit(backfillctl("wait", "step_03"), 0);
    assert_text(counter_values("counters"), "3");
}

Test(many_jobs, a_failure_far_up_the_row_ends_the_wait) {
    write_steps(8);
    db_exec("ALTER TABLE counters ADD CONSTRAINT bad CHECK (n = 0)");
    start_worker();
    assert_exit(enqueue("--all", "--wait"), 1);
    struct outcome last = enqueue("step_08", "--wait", "--json");
    assert_exit(last, 1);
    cr_assert(json_get_flag(output_json(last), "stranded"));
    db_exec("ALTER TABLE counters DROP CONSTRAINT bad");
    assert_exit(backfillctl("retry", "step_01"), 0);
    assert_exit(backfillctl("wait", "step_08"), 0);
    assert_text(counter_values("counters"), value_after(8));
}

Test(many_jobs, an_undo_far_up_the_row_holds_what_has_not_begun) {
    write_steps(3);
    write_job("step_01", formatted("-- @undo\n%s", step(1)));
    write_job("step_03", formatted("-- @at 2999-01-01\n%s", step(3)));
    assert_exit(enqueue("--all"), 0);
    start_worker();
    assert_exit(backfillctl("wait", "step_02"), 0);
    assert_exit(backfillctl("undo", "step_01", "--wait"), 0);
    assert_exit(backfillctl("set", "step_03", "at=none"), 0);
    await_reason("step_03", "comes after step_01, whose run is undone");
}

// There are over 100 million ways from the last job to the first.
Test(many_jobs, after_is_checked_once_for_each_job) {
    write_job("step_0", step(0));
    write_job("step_1", step(1));
    for (int number = 2; number <= 40; number++)
        write_job(formatted("step_%d", number),
                  formatted("-- @after step_%d, step_%d\n%s", number - 1, number - 2, step(number)));
    assert_exit(enqueue("step_40"), 0);
    write_job("step_0", formatted("-- @after step_39\n%s", step(0)));
    assert_refused(enqueue("step_39"), 2, "makes a cycle");
}

Test(many_jobs, the_latest_run_is_found_in_one_pass_over_a_long_history) {
    assert_exit(enqueue("-c", "UPDATE counters SET n = 1", "--name=nightly", "--inline"), 0);
    const char *columns = db_value(
        "SELECT string_agg(quote_ident(attname), ', ') FROM pg_attribute WHERE attrelid = 'backfill.runs'::regclass"
        " AND attnum > 0 AND NOT attisdropped AND attgenerated = '' AND attname NOT IN ('id', 'number')");
    db_exec(formatted(
        "INSERT INTO backfill.runs (id, %s) SELECT g, %s FROM backfill.runs, generate_series(2, 1000) g; ANALYZE backfill.runs",
        columns, columns));
    db_exec("BEGIN; SELECT FROM backfill.latest_runs");
    cr_assert_lt(
        db_number(
            "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_all_tables WHERE relid = 'backfill.runs'::regclass"),
        20000);
    assert_exit(backfillctl("check", "nightly"), 0);
}
