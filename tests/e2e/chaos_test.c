// Runs of `n = n + 1` under application writes and a stream of faults, with no operator. docs/testing.md says
// how to run the long form.
#include "support/counters.h"
#include "support/faults.h"
#include "support/fixture.h"
#include "support/limit.h"
#include "support/programs.h"

#include <stdio.h>
#include <stdlib.h>

SUITE_WITH_SERVERS(chaos);

enum {
    DEFAULT_FAULTS = 20,
    ROWS = 20000,
    MOST_FAULTS_AT_ONCE = 3,
    LIMIT_S = 180,
};

// Each write is noted in the ledger, so one that a batch overwrote would show.
static const char application_sql[] = "DO $$ DECLARE key bigint; BEGIN LOOP"
                                      "  key = 1 + floor(random() * (SELECT max(id) FROM counters));"
                                      "  UPDATE counters SET writes = writes + 1 WHERE id = key;"
                                      "  INSERT INTO ledger VALUES (key);"
                                      "  COMMIT;"
                                      "  PERFORM pg_sleep(0.005);"
                                      " END LOOP; END $$";

static int runs;
static bool saw_stripes;

static void keep_application_writing(void) {
    static struct session *application;
    if (db_number("SELECT count(*) FROM pg_stat_activity WHERE application_name = 'application'") > 0)
        return;
    if (application)
        session_close(application);
    application = session_open(formatted("%s?application_name=application", fixture.postgres->url));
    session_send(application, application_sql);
}

static void start_run(void) {
    runs++;
    assert_exit(enqueue("bump", "--again", "--attempts", "1", "--lanes",
                        formatted("%d", 2 + faults_random(3)), "--batch-size",
                        formatted("%d", 50 + faults_random(100)), "--sleep", "20ms"),
                0);
}

static bool run_is_active(void) {
    faults_thaw();
    return db_number("SELECT count(*) FROM backfill.runs WHERE active") > 0;
}

static void check_run(void) {
    const json_t *run = status_of("bump");
    const char *report = json_print(&test_scope, run);
    cr_assert(text_equal(json_get_text(run, "state"), "succeeded"), "%s", report);
    const char *values = counter_values("counters");
    cr_assert(text_equal(values, formatted("%d", runs)), "rows were lost or repeated: after run %d, n is %s",
              runs, values);
    cr_assert(json_get_integer(run, "rows_changed") == ROWS &&
                  json_get_integer(run, "rows_scanned") == ROWS && json_get_integer(run, "retries") == 0,
              "the counters are wrong: %s", report);
    assert_db("SELECT sum(writes) = (SELECT count(*) FROM ledger) AND sum(writes) > 0 FROM counters", "t");
}

// Faults that came while nothing moved would prove nothing.
static void await_progress(void) {
    static const char batches[] = "SELECT coalesce(sum(batches), 0) FROM backfill.lanes";
    int64_t before = db_number(batches);
    await_that(!run_is_active() || db_number(batches) > before + 1, "the run to move again");
    saw_stripes |=
        db_number("SELECT count(*) FROM backfill.lanes WHERE (\"window\"->>'modulus')::int > 1") > 0;
}

Test(chaos, every_row_is_changed_once_and_the_counters_are_exact) {
    int64_t seed = variable_number("CHAOS_SEED", 1);
    int64_t total = variable_number("CHAOS_FAULTS", DEFAULT_FAULTS);
    db_exec("CREATE TABLE counters (id bigint PRIMARY KEY, n int DEFAULT 0, writes int DEFAULT 0);"
            "CREATE TABLE ledger (id bigint)");
    db_exec(formatted("INSERT INTO counters SELECT generate_series(1, %d); ANALYZE counters", ROWS));
    write_bump_job("counters", "");
    faults_start((uint64_t)seed);
    start_run();
    for (int64_t inflicted = 0; inflicted < total;) {
        limit_test_to(LIMIT_S);
        keep_application_writing();
        await_progress();
        if (!run_is_active()) {
            check_run();
            start_run();
            continue;
        }
        for (int left = 1 + faults_random(MOST_FAULTS_AT_ONCE); left > 0 && inflicted < total;
             left--, inflicted++)
            faults_inflict();
    }
    await_that(!run_is_active(), "the last run to end");
    faults_stop();
    check_run();
    cr_assert(saw_stripes, "no stripes were used");
    if (total != DEFAULT_FAULTS)
        fprintf(stderr, "%sruns: %d\nbatches: %s\napplication writes: %s\n", faults_summary(), runs,
                db_value("SELECT sum(batches) FROM backfill.lanes"), db_value("SELECT count(*) FROM ledger"));
}
