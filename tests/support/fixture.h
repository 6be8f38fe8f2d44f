// Gives each test a PostgreSQL server, a Redis server and a jobs folder of its own.
//
//     #include "support/counters.h"
//     #include "support/fixture.h"
//     #include "support/programs.h"
//
//     SUITE_WITH_SERVERS(walk);
//
//     Test(walk, changes_each_row_once) {
//         counters_create(1000);                        // the table "counters" and the job "bump"
//         start_worker();
//         assert_exit(enqueue("bump", "--wait"), 0);
//         assert_status("bump", "rows_changed", "1000");
//         assert_each_row_once("counters");
//     }
//
// To run it: `scripts/test 'walk/changes*'`. Or, by hand:
//
//     cmake -S . -B build-test -G Ninja -DBACKFILL_TESTS=ON -DBACKFILL_SANITIZE=ON && ninja -C build-test
//     build-test/bin/e2e-tests --filter 'walk/changes*'
//
// Unit tests may use the fixture too. A test that fails prints the logs of all that it started. Set no
// Criterion `.timeout`: each test has a time limit already (limit.h).
#pragma once

#include "support/check.h"
#include "support/postgres.h"
#include "support/redis_server.h"
#include "support/session.h"

// Sets DATABASE_URL, REDIS_URL and BACKFILL_JOBS. A test may setenv() others before it starts a program. In a
// suite without the fixture, the two URLs and PGHOST name sockets that do not exist.
#define SUITE_WITH_SERVERS(name) TestSuite(name, .init = fixture_start, .fini = fixture_stop)

struct fixture {
    struct postgres *postgres;
    struct redis_server *redis;
    const char *jobs_folder;
};
extern struct fixture fixture;

// For a suite with an .init or .fini of its own.
void fixture_start(void);
void fixture_stop(void);

// The major version of the PostgreSQL under test, which TEST_POSTGRES chooses.
int postgres_version(void);
// Ends the test as skipped unless the version fits: needs_postgres(>= 17). `scripts/test-versions --short`
// runs each test that uses either of these on the oldest and the newest version.
#define needs_postgres(comparison)                                                                           \
    do {                                                                                                     \
        if (!(postgres_version() comparison)) /* NOLINT(bugprone-macro-parentheses) */                       \
            cr_skip_test("needs PostgreSQL " #comparison);                                                   \
    } while (0)

// Writes NAME.sql in the jobs folder, and gives its path.
const char *write_job(const char *name, const char *source);
// Compiles NAME.so in the jobs folder.
void build_c_job(const char *name, const char *source_path);
// Loads demo/posts.sql, and copies jobs/backfill_org_id.sql to the jobs folder.
void load_posts(int64_t rows);
// Every post has its user's organization.
#define assert_posts_filled()                                                                                \
    assert_db("SELECT bool_and(organization_id IS NOT DISTINCT FROM org_id) "                                \
              "FROM posts JOIN users ON users.id = user_id",                                                 \
              "t")
