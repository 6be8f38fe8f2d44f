// Generated files leave the schema and data that psql leaves, or are refused with nothing changed. FILE_SEED
// and FILE_COUNT ask for others, and for more.
#include "generated_files.h"
#include "support/fixture.h"
#include "support/limit.h"
#include "support/migration_case.h"

#include <stdio.h>

SUITE_WITH_SERVERS(file_property);

enum {
    LIMIT_S = 120 // for each file
};

#define HAS_STOPPED                                                                                          \
    "SELECT state = 'paused' OR NOT active OR reason ~ 'backfillctl complete' FROM backfill.status"

static bool run_file(const char *file, bool is_live) {
    if (!generated_enqueue(file, is_live ? "--stop-after=20" : NULL))
        return false;
    struct child *worker = start_worker();
    if (is_live) {
        await_db(HAS_STOPPED, "t");
        generated_writes();
        assert_exit(backfillctl("resume", "file"), 0);
        generated_writes();
        await_db(HAS_STOPPED, "t");
        generated_writes();
    }
    migration_finish(file);
    assert_exit(child_end(worker, SIGTERM), 0);
    return true;
}

static void run_files(bool is_live, int64_t first_seed) {
    int64_t first = variable_number("FILE_SEED", first_seed);
    int64_t count = variable_number("FILE_COUNT", 4);
    int same = 0;
    for (int64_t seed = first; seed < first + count; seed++) {
        limit_test_to(LIMIT_S);
        same += run_file(generated_file((unsigned)seed), is_live);
    }
    fprintf(stderr, "%d files: %d left what psql leaves, and the rest were refused\n", (int)count, same);
    cr_assert_geq(same, count * 2 / 3);
}

Test(file_property, leaves_what_psql_leaves) {
    run_files(false, 1);
}

Test(file_property, leaves_what_psql_leaves_after_the_writes_of_old_code) {
    run_files(true, 101);
}
