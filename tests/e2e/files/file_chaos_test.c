// Generated files under faults in each of their steps, beside old code and with no operator. scripts/chaos
// runs the long form.
#include "generated_files.h"
#include "support/faults.h"
#include "support/figures.h"
#include "support/fixture.h"
#include "support/limit.h"
#include "support/migration_case.h"

#include <string.h>

SUITE_WITH_SERVERS(file_chaos);

enum {
    LIMIT_S = 180,
    MOST_SHORT_FILES = 8,
};

// Or most steps would be over before a fault could meet them.
static const char slow_ddl_sql[] =
    "CREATE FUNCTION linger() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(0.02); END';"
    "CREATE EVENT TRIGGER linger ON ddl_command_end EXECUTE FUNCTION linger()";

// "3 scan"; empty once the run has ended.
static const char *step_in_hand(void) {
    faults_thaw();
    return db_value(
        "SELECT step || ' ' || (plan->'steps'->step->>'step_kind') FROM backfill.runs WHERE active");
}

// Old code writes until `complete` is given, as nobody can tell at which instant after that the file runs.
static int64_t torment(struct strings *kinds) {
    int64_t faults = 0;
    bool is_old_code_gone = false;
    for (const char *step = step_in_hand(); *step; faults++) {
        const char *kind = strchr(step, ' ') + 1;
        limit_test_to(LIMIT_S);
        faults_inflict();
        strings_include(&test_scope, kinds, kind);
        figures_add(formatted("faults in a file's step: %s", kind), 1);
        faults_thaw_all();
        if (!is_old_code_gone)
            generated_writes();
        if (text_equal(kind, "wait"))
            assert_exit(backfillctl("complete", "file"), 0);
        is_old_code_gone |= text_equal(kind, "wait");
        const char *next;
        await_that(!text_equal(next = step_in_hand(), step), "step %s to end: %s", step,
                   backfillctl("status", "file").out);
        step = next;
    }
    return faults;
}

static int64_t run_file(const char *file, struct strings *kinds) {
    if (!generated_enqueue(file, "--sleep=10ms"))
        return 0;
    db_exec(slow_ddl_sql);
    int64_t faults = torment(kinds);
    db_exec("DROP FUNCTION linger CASCADE");
    cr_assert(text_equal(status_field("file", "state"), "succeeded"), "%s%s", file,
              backfillctl("status", "file").out);
    assert_like_psql(file);
    figures_add("runs: a migration file", 1);
    return faults;
}

static bool has_met_all(struct strings kinds) {
    return strings_cover(kinds, (struct strings){(const char *[]){"ddl", "walk", "scan", "wait"}, 4});
}

Test(file_chaos, each_file_ends_as_in_psql) {
    int64_t seed = variable_number("CHAOS_SEED", 1);
    int64_t faults_left = variable_number("CHAOS_FAULTS", 0);
    struct strings kinds = {0};
    faults_start((uint64_t)seed);
    for (int files = 0; faults_left > 0 || !has_met_all(kinds); files++) {
        cr_assert(faults_left > 0 || files < MOST_SHORT_FILES, "faults met only %s",
                  strings_join(&test_scope, kinds, ", "));
        faults_left -= run_file(generated_file((unsigned)(seed * 100000 + files)), &kinds);
    }
    faults_stop();
}
