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
    SHORT_FAULTS_IN_A_RUN = 2,
    MOST_FAULTS_AT_ONCE = 3,
    ROUNDS_BETWEEN_MIGRATIONS = 8,
    MOST_TRIES = 5,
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
        build_c_job(way->name, formatted(SOURCE_FOLDER "/tests/e2e/jobs/%s", way->c_source));
}

// Half of the runs spend their time inside their batches, and half between them.
static void start_run(const struct way *way) {
    bool lingering = faults_random(2);
    install_job(way);
    application_make_tables(way, lingering);
    const char *input = NULL;
    if (way->csv)
        input =
            formatted("file=%s", write_file(formatted("%s/input.csv", test_folder()), db_value(way->csv)));
    const char *size = way->sizes_itself ? "auto" : formatted("%d", 25 + faults_random(20));
    const char *lanes = way->sizes_itself ? NULL : formatted("--lanes=%d", 2 + faults_random(3));
    const char *sleep = lingering ? "none" : "20ms";
    application_keep_writing();
    assert_exit(enqueue(way->name, "--again", "--from-start", "--attempts=1", "--batch-size", size, "--sleep",
                        sleep, lanes, input),
                0);
}

// A value about the trial's runs (r) and their lanes (l).
static const char *about_runs(const struct trial *trial, const char *value) {
    return db_value(formatted("SELECT %s FROM backfill.runs r LEFT JOIN backfill.lanes l ON l.run_id = r.id"
                              " WHERE r.number > %" PRId64,
                              value, trial->earlier_runs));
}

struct place {
    int64_t batches;
    const char *stage; // empty once the runs have ended
};

static struct place place_now(const struct trial *trial) {
    faults_thaw();
    char *stage;
    const char *row = about_runs(
        trial,
        "coalesce(sum(l.batches), 0), max(concat(r.state, r.step, r.index_stage)) FILTER (WHERE r.active)");
    int64_t batches = strtoll(row, &stage, 10);
    return (struct place){batches, stage + 1};
}

static bool has_moved(const struct trial *trial, struct place since, struct place *now) {
    clock_sleep_ms(POLL_MS);
    *now = place_now(trial);
    return !*now->stage || !text_equal(now->stage, since.stage) || now->batches > since.batches + 1;
}

// Faults that came while nothing moved would prove nothing. False once the runs have ended.
static bool await_progress(struct trial *trial) {
    struct place since = place_now(trial);
    struct place now;
    await_that(has_moved(trial, since, &now), "%s to move again: %s", trial->way->name,
               backfillctl("status", trial->way->name, "--json").out);
    if (!trial->saw_sign)
        trial->saw_sign = text_equal(db_value(trial->way->sign), "t");
    return *now.stage;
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
    backfillctl("set", trial->way->name, "batch-size=400", "sleep=none", "max-rate=none");
}

static struct trial run_trial(const struct way *way, bool migrating, int64_t most_faults) {
    static int64_t earlier_runs;
    struct trial trial = {way, migrating, most_faults, .earlier_runs = earlier_runs,
                          .saw_sign = migrating || !way->sign};
    start_run(way);
    while (await_progress(&trial)) {
        limit_test_to(LIMIT_S);
        inflict_some(&trial);
        application_keep_writing();
        application_read_slowly_on_cue();
        hurry(&trial);
    }
    application_stop();
    check_run(&trial);
    earlier_runs = db_number("SELECT max(number) FROM backfill.runs");
    return trial;
}

// A fault at the wrong moment can keep a run from walking its way, or the test from seeing it.
static void run_short_trial(const struct way *way, bool migrating) {
    for (int tries = 1; !run_trial(way, migrating, SHORT_FAULTS_IN_A_RUN).saw_sign; tries++)
        cr_assert(tries < MOST_TRIES, "%s did not walk its way: %s", way->name, way->sign);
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

// CHAOS_FAULTS asks for so many faults. Without it, each way has one run with a few, and every
// second way has one beside DDL.
static void run_trials(bool migrating) {
    size_t seed = (size_t)variable_number("CHAOS_SEED", 1);
    int64_t faults_left = variable_number("CHAOS_FAULTS", 0);
    application_install(migrating);
    faults_start(seed);
    if (faults_left == 0)
        for (size_t turn = 0; turn < way_count; turn += migrating ? 2 : 1)
            run_short_trial(choose_way(turn), migrating);
    for (size_t turn = seed; faults_left > 0; turn++)
        faults_left -= run_trial(choose_way(turn), migrating, faults_left).faults;
    faults_stop();
}

Test(chaos, every_row_is_changed_once_and_the_counters_are_exact) {
    run_trials(false);
}

Test(chaos, no_write_is_lost_while_the_application_inserts_deletes_and_migrates) {
    run_trials(true);
}
