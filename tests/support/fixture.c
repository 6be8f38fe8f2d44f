#include "support/fixture.h"

#include "support/files.h"

#include <inttypes.h>
#include <stdlib.h>

struct fixture fixture;

void fixture_start(void) {
    fixture.jobs_folder = make_folder("jobs");
    fixture.redis = redis_server_start("");
    fixture.postgres = postgres_start();
    setenv("DATABASE_URL", fixture.postgres->url, 1);
    setenv("REDIS_URL", fixture.redis->url, 1);
    setenv("BACKFILL_JOBS", fixture.jobs_folder, 1);
}

// Sessions go first, so that no worker that is asked to drain waits for their locks.
void fixture_stop(void) {
    session_close_all();
    child_stop_all();
    remove_tree(test_folder());
}

int postgres_version(void) {
    return (int)db_number("SELECT current_setting('server_version_num')::int / 10000");
}

const char *write_job(const char *name, const char *source) {
    return write_file(formatted("%s/%s.sql", fixture.jobs_folder, name), source);
}

void build_c_job(const char *name, const char *source_path) {
    assert_exit(child_run("sh", "-c",
                          "cc -shared -fPIC -o \"$0\" \"$1\" -I\"$2\" $(pkg-config --cflags --libs libpq)",
                          formatted("%s/%s.so", fixture.jobs_folder, name), source_path,
                          SOURCE_FOLDER "/include"),
                0);
}

void load_posts(int64_t rows) {
    assert_exit(child_run("psql", "-qX", "-vON_ERROR_STOP=1", formatted("-vrows=%" PRId64, rows),
                          "-f" SOURCE_FOLDER "/demo/posts.sql", fixture.postgres->url),
                0);
    write_job("backfill_org_id", read_file(SOURCE_FOLDER "/jobs/backfill_org_id.sql"));
}
