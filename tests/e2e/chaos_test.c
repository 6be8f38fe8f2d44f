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
    SHORT_FAULTS_IN_A_RUN = 4,
    MOST_FAULTS_AT_ONCE = 3,
    ROUNDS_BETWEEN_MIGRATIONS = 8,
    POLL_MS = 20, // asking more often would cost as much as the batches do
    LIMIT_S = 180,
};

struct trial {
    const struct way *way;
    bool migrating;
    int64_t most_faults, faults, rounds;
    int64_t earlier_runs; // the highest number before its own
    bool saw_sign, hurried;
};

static void install_job(const struct way *way) {
    static struct strings installed;
    if (strings_contain(installed, way->name))
        return;
    strings_add(&test_scope, &installed, way->name);
    if (way->sql)
        write_job(way->name, way->sql);
    else
        build_c_job(way->name, formatted(SOURCE_FOLDER "/tests/e2e/jobs/%s", way->c_source), way->c_header);
}

// Half of the runs spend their time inside their batches, and half between them.
static void start_run(struct trial *trial) {
    bool lingering = faults_random(2);
    install_job(trial->way);
    application_make_tables(trial->way, lingering);
    if (trial->way->csv)
        write_file(formatted("%s/input.csv", test_folder()), db_value(trial->way->csv));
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

// -1 once the runs have ended.
static int64_t batches_so_far(const struct trial *trial) {
    faults_thaw();
    return number_in(
        about_runs(trial, "CASE WHEN bool_or(r.active) THEN coalesce(sum(l.batches), 0) ELSE -1 END"));
}

static bool has_moved(const struct trial *trial, int64_t since, int64_t *batches) {
    clock_sleep_ms(POLL_MS);
    *batches = batches_so_far(trial);
    return *batches < 0 || *batches > since + 1;
}

// Faults that came while nothing moved would prove nothing. False once the runs have ended.
static bool await_progress(struct trial *trial) {
    int64_t since = batches_so_far(trial);
    int64_t batches;
    await_that(has_moved(trial, since, &batches), "%s to move again: %s", trial->way->name,
               backfillctl("status", trial->way->name, "--json").out);
    if (!trial->saw_sign)
        trial->saw_sign = text_equal(db_value(trial->way->sign), "t");
    return batches >= 0;
}

static void inflict_some(struct trial *trial) {
    if (trial->migrating && trial->rounds++ % ROUNDS_BETWEEN_MIGRATIONS == 1)
        application_migrate();
    for (int left = 1 + faults_random(MOST_FAULTS_AT_ONCE); left > 0 && trial->faults < trial->most_faults;
         left--) {
        faults_inflict();
        trial->faults++;
    }
}

static void assert_counter(const struct trial *trial, const char *counter, int64_t expected) {
    int64_t counted = number_in(about_runs(trial, formatted("sum(l.%s)", counter)));
    cr_assert(counted == expected, "%s: %s is %" PRId64 ", not %" PRId64, trial->way->name, counter, counted,
              expected);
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
    assert_counter(trial, "retries", 0);
    if (!application_may_have_failed_run())
        assert_counter(trial, "rows_changed", changes);
    if (!trial->migrating)
        assert_counter(trial, "rows_scanned", changes);
    // A long run may miss it by chance; scripts/chaos counts those.
    cr_assert(trial->saw_sign || getenv("CHAOS_FAULTS"), "%s did not walk its way: %s", trial->way->name,
              trial->way->sign);
    if (!trial->saw_sign)
        figures_add(formatted("runs not seen to walk their way: %s", trial->way->name), 1);
    if (trial->way->outcome)
        assert_db(trial->way->outcome, "t");
}

// Batches with no faults between them only take time. `set` is refused if the run has just ended.
static void hurry(struct trial *trial) {
    if (trial->hurried || trial->faults < trial->most_faults || !trial->saw_sign)
        return;
    trial->hurried = true;
    backfillctl("set", trial->way->name, "batch-size=400", "sleep=none");
}

// Gives the number of faults.
static int64_t run_trial(const struct way *way, bool migrating, int64_t most_faults) {
    static int64_t earlier_runs;
    struct trial trial = {way, migrating, most_faults, .earlier_runs = earlier_runs,
                          .saw_sign = migrating || !way->sign};
    start_run(&trial);
    while (await_progress(&trial)) {
        limit_test_to(LIMIT_S);
        inflict_some(&trial);
        application_keep_writing();
        hurry(&trial);
    }
    application_stop();
    check_run(&trial);
    earlier_runs = db_number("SELECT max(number) FROM backfill.runs");
    return trial.faults;
}

static const struct way *choose_way(size_t turn) {
    const char *name = getenv("CHAOS_WAY");
    if (!name)
        return &ways[turn % way_count];
    for (size_t i = 0; i < way_count; i++)
        if (text_equal(ways[i].name, name))
            return &ways[i];
    cr_assert_fail("there is no way \"%s\"", name);
    return NULL;
}

// CHAOS_FAULTS asks for so many faults. Without it, each way has one run with a few.
static void run_trials(bool migrating) {
    size_t seed = (size_t)variable_number("CHAOS_SEED", 1);
    int64_t faults_left = variable_number("CHAOS_FAULTS", 0);
    application_install(migrating);
    faults_start(seed);
    if (faults_left == 0)
        for (size_t turn = 0; turn < way_count; turn++)
            run_trial(choose_way(turn), migrating, SHORT_FAULTS_IN_A_RUN);
    for (size_t turn = seed; faults_left > 0; turn++)
        faults_left -= run_trial(choose_way(turn), migrating, faults_left);
    faults_stop();
}

Test(chaos, every_row_is_changed_once_and_the_counters_are_exact) {
    run_trials(false);
}

Test(chaos, no_write_is_lost_while_the_application_inserts_deletes_and_migrates) {
    run_trials(true);
}
