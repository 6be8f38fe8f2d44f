// Runs of every way of walking under a stream of faults, beside an application and with no operator.
// scripts/chaos runs the long form.
#include "chaos_application.h"
#include "support/faults.h"
#include "support/figures.h"
#include "support/files.h"
#include "support/fixture.h"
#include "support/limit.h"
#include "support/programs.h"

#include <inttypes.h>
#include <stdlib.h>

SUITE_WITH_SERVERS(chaos);

enum {
    SHORT_FAULTS_IN_A_RUN = 3,
    MOST_FAULTS_AT_ONCE = 3,
    ROUNDS_BETWEEN_MIGRATIONS = 5,
    LIMIT_S = 180,
};

struct trial {
    const struct way *way;
    bool migrating;
    int64_t most_faults, faults;
    int64_t earlier_runs; // the highest number before its own
    bool saw_sign;
};

static void install_job(const struct way *way) {
    if (way->sql)
        write_job(way->name, way->sql);
    else
        build_c_job(way->name, formatted(SOURCE_FOLDER "/tests/e2e/jobs/%s", way->c_source), way->c_header);
}

// Half of the runs spend their time inside their batches, and half between them.
static void start_run(struct trial *trial) {
    bool lingering = faults_random(2);
    application_make_tables(trial->way, lingering);
    application_keep_writing();
    assert_exit(enqueue(trial->way->name, "--again", "--from-start", "--attempts=1",
                        formatted("--lanes=%d", 2 + faults_random(3)),
                        formatted("--batch-size=%d", 25 + faults_random(30)),
                        lingering ? "--sleep=none" : "--sleep=20ms", trial->way->word),
                0);
}

// A value about the trial's runs (r) and their lanes (l).
static const char *about_runs(const struct trial *trial, const char *value) {
    return db_value(formatted("SELECT %s FROM backfill.runs r LEFT JOIN backfill.lanes l ON l.run_id = r.id"
                              " WHERE r.number > %" PRId64,
                              value, trial->earlier_runs));
}

// Waits until some batches have committed, since faults that came while nothing moved would prove nothing.
// False if the run has ended.
static bool await_progress(struct trial *trial) {
    static const char batches_if_active[] =
        "CASE WHEN bool_or(r.active) THEN coalesce(sum(l.batches), 0) END";
    const char *first = about_runs(trial, batches_if_active);
    const char *latest = first;
    await_that((faults_thaw(), !*(latest = about_runs(trial, batches_if_active)) || !*first ||
                                   number_in(latest) > number_in(first) + 1),
               "%s to move again: %s", trial->way->name,
               backfillctl("status", trial->way->name, "--json").out);
    if (trial->way->sign && !trial->saw_sign)
        trial->saw_sign = text_equal(db_value(trial->way->sign), "t");
    return *latest;
}

static void inflict_some(struct trial *trial) {
    if (trial->migrating && faults_random(ROUNDS_BETWEEN_MIGRATIONS) == 0)
        application_migrate();
    for (int left = 1 + faults_random(MOST_FAULTS_AT_ONCE); left > 0 && trial->faults < trial->most_faults;
         left--) {
        faults_inflict();
        trial->faults++;
    }
}

static void check_run(const struct trial *trial) {
    const char *report =
        formatted("%s: %s", trial->way->name,
                  about_runs(trial, "string_agg(DISTINCT concat_ws(': ', r.state, r.error), ', ')"));
    bool succeeded = text_equal(about_runs(trial, "bool_and(r.state = 'succeeded')"), "t");
    int64_t changes = application_audit(succeeded, report);
    figures_add(formatted("runs: %s", trial->way->name), 1);
    figures_add("batches", number_in(about_runs(trial, "sum(l.batches)")));
    if (!succeeded) {
        cr_assert(application_may_have_failed_run() && contains(report, "failed: "), "%s", report);
        figures_add("runs that failed after unsafe DDL", 1);
        return;
    }
    assert_text(about_runs(trial, "sum(l.retries)"), "0");
    if (!application_may_have_failed_run())
        cr_assert_eq(number_in(about_runs(trial, "sum(l.rows_changed)")), changes,
                     "rows_changed is wrong: %s", report);
    if (!trial->migrating)
        cr_assert_eq(number_in(about_runs(trial, "sum(l.rows_scanned)")), changes,
                     "rows_scanned is wrong: %s", report);
    if (trial->way->outcome)
        assert_db(trial->way->outcome, "t");
}

static void run_trial(struct trial *trial) {
    start_run(trial);
    while (await_progress(trial)) {
        limit_test_to(LIMIT_S);
        inflict_some(trial);
        application_keep_writing();
    }
    application_stop();
    check_run(trial);
}

// CHAOS_FAULTS asks for so many faults. Without it, each way has one run with a few.
static void run_trials(bool migrating) {
    int64_t seed = variable_number("CHAOS_SEED", 1);
    int64_t faults_left = variable_number("CHAOS_FAULTS", 0);
    bool short_form = faults_left == 0;
    bool *saw_sign = scope_alloc(&test_scope, way_count * sizeof *saw_sign);
    int64_t earlier_runs = 0;
    application_install(migrating);
    faults_start((uint64_t)seed);
    for (size_t count = 0; count < way_count || faults_left > 0; count++) {
        size_t place = ((size_t)seed + count) % way_count;
        const struct way *way = &ways[place];
        if (getenv("CHAOS_WAY") && !text_equal(getenv("CHAOS_WAY"), way->name))
            continue;
        if (count < way_count)
            install_job(way);
        struct trial trial = {way, migrating, short_form ? SHORT_FAULTS_IN_A_RUN : faults_left,
                              .earlier_runs = earlier_runs};
        run_trial(&trial);
        faults_left -= trial.faults;
        saw_sign[place] |= trial.saw_sign;
        cr_assert(migrating || !way->sign || saw_sign[place], "%s did not walk its way: %s", way->name,
                  way->sign);
        earlier_runs = db_number("SELECT max(number) FROM backfill.runs");
    }
    faults_stop();
}

Test(chaos, every_row_is_changed_once_and_the_counters_are_exact) {
    run_trials(false);
}

Test(chaos, no_write_is_lost_while_the_application_inserts_deletes_and_migrates) {
    run_trials(true);
}
