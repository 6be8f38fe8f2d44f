// How large batches are, how closely they follow each other, and what is said of their progress.
#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

SUITE_WITH_SERVERS(pace);

// Each row keeps the number and the starting time of its batch.
static void create_stamped(int rows) {
    counters_create(rows);
    db_exec(
        "ALTER TABLE counters ADD batch bigint, ADD at timestamptz;"
        "CREATE VIEW batches AS SELECT batch, at, count(*) AS rows FROM counters WHERE n > 0 GROUP BY 1, 2");
    write_job("bump", "-- @table counters\n"
                      "UPDATE counters SET n = n + 1, batch = txid_current(), at = now() WHERE :batch");
}

static void slow_down(const char *rows) {
    db_exec(formatted(
        "CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS"
        " 'BEGIN PERFORM pg_sleep(0.01); RETURN NEW; END';"
        "CREATE TRIGGER dawdle BEFORE UPDATE ON counters FOR EACH ROW WHEN (%s) EXECUTE FUNCTION dawdle()",
        rows));
}

Test(pace, auto_starts_small_and_grows) {
    create_stamped(20000);
    assert_exit(bump_inline("--batch-time=5s"), 0);
    assert_bumped("counters");
    assert_db("SELECT (array_agg(rows ORDER BY batch))[1] <= 100, max(rows) > 1000 FROM batches", "t|t");
}

Test(pace, auto_shrinks_towards_batch_time) {
    create_stamped(200);
    slow_down("true");
    assert_exit(bump_inline("--lanes=1"), 0);
    assert_bumped("counters");
    assert_db("SELECT max(rows) < 25 FROM batches WHERE batch >= (SELECT batch FROM counters WHERE id = 190)",
              "t");
}

Test(pace, a_timeout_shrinks_a_batch_of_any_size_and_spends_no_attempt) {
    create_stamped(3000);
    slow_down("NEW.id BETWEEN 2001 AND 2060");
    const char *const sizes[] = {"--batch-size=auto", "--batch-size=1000"};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        assert_exit(bump_inline("--again", "--statement-timeout=200ms", sizes[i]), 0);
        assert_db("SELECT max(count) <= 20 FROM (SELECT count(*) FROM counters WHERE id BETWEEN 2001 AND 2060"
                  " GROUP BY batch) slow",
                  "t");
    }
    assert_text(counter_values("counters"), "2");
}

Test(pace, a_batch_that_runs_far_past_batch_time_is_cut_off) {
    create_stamped(6000);
    slow_down("NEW.id BETWEEN 5001 AND 5120");
    assert_exit(bump_inline("--lanes=1", "--stripes=off", "--attempts=1"), 0);
    assert_bumped("counters");
    assert_db("SELECT max(count) <= 50 FROM (SELECT count(*) FROM counters WHERE id BETWEEN 5001 AND 5120"
              " GROUP BY batch) slow",
              "t");
}

Test(pace, a_fixed_cost_above_batch_time_does_not_collapse_the_size) {
    create_stamped(3000);
    db_exec("CREATE FUNCTION dawdle() RETURNS trigger LANGUAGE plpgsql AS"
            " 'BEGIN PERFORM pg_sleep(0.07); RETURN NULL; END';"
            "CREATE TRIGGER dawdle BEFORE UPDATE ON counters EXECUTE FUNCTION dawdle()");
    assert_exit(bump_inline("--lanes=1", "--stripes=off"), 0);
    assert_bumped("counters");
    cr_assert_lt(db_number("SELECT count(*) FROM batches"), 30);
}

// A sequence is not rolled back, so every other try fails as it would on a busy counter row.
Test(pace, advice_names_the_trigger_when_most_batches_conflict) {
    create_stamped(2000);
    db_exec(
        "CREATE SEQUENCE tries; CREATE FUNCTION count_up() RETURNS trigger LANGUAGE plpgsql AS"
        " 'BEGIN IF nextval(''tries'') % 2 = 0 THEN RAISE serialization_failure; END IF; RETURN NULL; END';"
        "CREATE TRIGGER count_up AFTER UPDATE ON counters EXECUTE FUNCTION count_up()");
    assert_exit(bump_inline("--lanes=1", "--batch-size=40"), 0);
    assert_bumped("counters");
    assert_contains(status_field("bump", "advice"), "perhaps by trigger count_up");
}

Test(pace, a_row_that_is_too_slow_alone_is_named) {
    counters_create(20);
    write_job(
        "bump",
        "-- @table counters\nUPDATE counters SET n = n + length(pg_sleep((id = 9)::int * 60) || 'x') WHERE :batch");
    assert_exit(bump_inline("--statement-timeout=300ms", "--attempts=1"), 1);
    assert_contains(status_field("bump", "error"), "row id = 9: ");
    assert_contains(status_field("bump", "error"), "statement timeout");
}

Test(pace, sleep_parts_the_batches_and_set_takes_effect_at_the_next) {
    create_stamped(200);
    start_worker();
    assert_exit(enqueue("bump", "--lanes=1", "--batch-size=10", "--sleep=1h"), 0);
    await_rows_changed("counters", 10);
    assert_exit(backfillctl("set", "bump", "sleep=100ms", "batch-size=30"), 0);
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");
    assert_db("SELECT (array_agg(rows ORDER BY batch))[1:2], max(rows) FROM batches", "{10,30}|30");
    assert_db("SELECT min(gap) >= '100ms' FROM (SELECT at - lag(at) OVER (ORDER BY at) AS gap"
              " FROM (SELECT at FROM batches ORDER BY at OFFSET 1) later) gaps",
              "t");
}

Test(pace, max_rate_holds_across_lanes_and_workers) {
    create_stamped(2000);
    start_worker();
    start_worker();
    assert_exit(enqueue("bump", "--lanes=4", "--max-rate=1000", "--wait"), 0);
    assert_bumped("counters");
    // Each lane's last batch is not waited for, which leaves a quarter of a second's rows unpaid.
    assert_db("SELECT max(at) - min(at) > '1.5s' FROM batches", "t");
}

Test(pace, the_throttle_query_holds_the_run_while_it_is_true) {
    counters_create(300);
    db_exec("CREATE TABLE load AS SELECT true AS high");
    assert_refused(enqueue("bump", "--throttle=SELECT 1"), 2, "must give one boolean");
    start_worker();
    assert_exit(enqueue("bump", "--throttle=SELECT high FROM load"), 0);
    await_state("bump", "throttled");
    assert_status("bump", "reason", "the throttle query is true");
    assert_refused(backfillctl("set", "bump", "lanes=3", "throttle=SELECT low FROM load"), 2,
                   "\"low\" does not exist");
    assert_contains(status_field("bump", "settings"), "\"lanes\":\"2\"");
    assert_no_row_changed("counters");

    db_exec("UPDATE load SET high = false");
    assert_exit(backfillctl("wait", "bump"), 0);
    assert_bumped("counters");
    assert_db("SELECT sum(throttled_ms) > 0, sum(retries) FROM backfill.lanes", "t|0");
}

static double status_real(const json_t *status, const char *field) {
    const json_t *value = json_object_get(status, field);
    cr_assert(json_is_number(value), "%s is not a number", field);
    return json_number_value(value);
}

Test(pace, progress_follows_the_rows_whatever_the_keys_and_statistics_say) {
    counters_create(10);
    db_exec("ALTER TABLE counters SET (autovacuum_enabled = off);"
            "INSERT INTO counters SELECT i * i * i FROM generate_series(11::bigint, 120000) i");
    start_worker();
    assert_exit(enqueue("bump", "--throttle=SELECT sum(rows_scanned) >= 40000 FROM backfill.lanes"), 0);
    await_state("bump", "throttled");
    const json_t *status = status_of("bump");
    cr_assert_float_eq(status_real(status, "progress"),
                       (double)db_number("SELECT sum(n) FROM counters") / 1200, 3);
    assert_status("bump", "eta_seconds", "null");

    assert_exit(backfillctl("set", "bump", "throttle=none", "max-rate=500"), 0);
    await_that(json_is_number(json_object_get(status = status_of("bump"), "eta_seconds")), "an ETA");
    double rate = status_real(status, "rate");
    double left = 120000 - status_real(status, "rows_scanned");
    cr_assert_lt(rate, 750);
    cr_assert_float_eq(status_real(status, "eta_seconds") * rate / left, 1, 0.1);
}

Test(pace, a_batch_that_fills_the_servers_lock_table_shrinks) {
    counters_create(40000);
    write_job("bump", "-- @table counters\n"
                      "UPDATE counters SET n = n + pg_try_advisory_xact_lock(id)::int WHERE :batch");
    assert_exit(bump_inline("--batch-size=20000", "--attempts=1", "--lanes=1", "--stripes=off"), 0);
    assert_bumped("counters");
    // A lane that grew straight back would fail every other batch.
    cr_assert_leq(occurrences(child_log(fixture.postgres->child), "out of shared memory"), 2);
}
