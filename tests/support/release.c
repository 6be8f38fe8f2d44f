#include "support/release.h"

#include "support/files.h"
#include "support/fixture.h"

#include <string.h>

// Otherwise the tests would depend on how far this machine's clock is from the day of the recording.
static const char shift_times_sql[] =
    "DO $$ DECLARE age interval = now() - (SELECT max(tuned_at) FROM backfill.runs); place record; BEGIN"
    " FOR place IN SELECT table_name, column_name FROM information_schema.columns"
    "  WHERE table_schema = 'backfill' AND table_name IN ('runs', 'lanes', 'errors', 'samples', 'pauses')"
    "  AND udt_name = 'timestamptz' LOOP"
    "  EXECUTE format('UPDATE backfill.%I SET %2$I = %2$I + $1', place.table_name, place.column_name) USING age;"
    " END LOOP; END $$";

static const char *recorded_path(const char *release, const char *file_name) {
    return formatted(RELEASE_FOLDER "/%s/recorded/%s", release, file_name);
}

json_t *release_records(const char *release, const char *file_name) {
    json_t *records = scope_json(&test_scope, json_array());
    char *rest = scope_copy(&test_scope, read_file(recorded_path(release, file_name)));
    for (const char *line; (line = strsep(&rest, "\n")) && *line;)
        cr_assert(json_array_append(records, json_parse(&test_scope, line)) == 0, "not JSON: %s", line);
    return records;
}

static void restore_redis(const char *release) {
    const json_t *commands = release_records(release, "redis.jsonl");
    for (size_t i = 0; i < json_array_size(commands); i++) {
        struct strings words = json_to_strings(&test_scope, json_array_get(commands, i));
        strings_add(&test_scope, &words, NULL);
        redis_server_ask(fixture.redis, words.items);
    }
}

void release_restore(const char *release) {
    assert_exit(child_run("psql", "-qX1", "-vON_ERROR_STOP=1", "-f", recorded_path(release, "dump.sql"),
                          fixture.postgres->url),
                0);
    db_exec(shift_times_sql);
    db_exec("ANALYZE");
    restore_redis(release);
    for (const char **earlier = RELEASES; *earlier && strverscmp(*earlier, release) <= 0; earlier++)
        assert_exit(
            child_run("cp", "-R", formatted(RELEASE_FOLDER "/%s/jobs/.", *earlier), fixture.jobs_folder), 0);
    build_c_job("bump_c", SOURCE_FOLDER "/tests/e2e/jobs/bump_c.c");
}
