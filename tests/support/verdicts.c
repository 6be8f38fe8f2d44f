#include "support/verdicts.h"

#include "support/fixture.h"
#include "support/programs.h"

void verdicts_create_tables(void) {
    db_exec("CREATE TABLE t (id int PRIMARY KEY, parent int, tag text, n int DEFAULT 0);"
            "CREATE TABLE child (id int PRIMARY KEY, t_id int, n int DEFAULT 0);"
            "CREATE TABLE tags (name text PRIMARY KEY, n int DEFAULT 0);"
            "CREATE TABLE sink (id int, tag text, n int);"
            "CREATE SCHEMA archive; CREATE TABLE archive.t (LIKE t INCLUDING ALL);"
            "CREATE VIEW shown AS SELECT id, parent AS above, tag, n FROM t;"
            "CREATE FUNCTION note(int) RETURNS void LANGUAGE sql AS 'INSERT INTO sink (id) VALUES ($1)'");
}

static void refill(void) {
    db_exec("DELETE FROM t; DELETE FROM child; DELETE FROM tags; DELETE FROM sink; DELETE FROM archive.t;"
            "INSERT INTO t SELECT i, i / 3, 'tag' || i % 4 FROM generate_series(1, 30) i;"
            "INSERT INTO child SELECT i, 1 + i % 30 FROM generate_series(1, 60) i;"
            "INSERT INTO tags VALUES ('tag0'), ('tag1')");
}

static const char *all_rows(void) {
    return db_value(
        "SELECT string_agg(line, ' ' ORDER BY line) FROM (SELECT 't' || r::text FROM t r"
        " UNION ALL SELECT 'child' || r::text FROM child r UNION ALL SELECT 'tags' || r::text FROM tags r"
        " UNION ALL SELECT 'sink' || r::text FROM sink r"
        " UNION ALL SELECT 'archive' || r::text FROM archive.t r) lines (line)");
}

static const char *without_batch(const char *job) {
    const char *batch = strstr(job, ":batch");
    if (!batch)
        return job;
    return formatted("%.*strue%s", (int)(batch - job), job, without_batch(batch + strlen(":batch")));
}

static const char *expected_rows(const struct verdict_case *sample) {
    if (sample->verdict != SOUND)
        return all_rows();
    db_exec(formatted("BEGIN; %s", sample->says ? sample->says : without_batch(sample->job)));
    const char *rows = all_rows();
    db_exec("ROLLBACK");
    return rows;
}

// NULL if the job gets its verdict.
static const char *find_fault(const struct verdict_case *sample, size_t number) {
    refill();
    const char *expected = expected_rows(sample);
    const char *name = formatted("job%zu", number);
    const char *job =
        formatted("%s%s", text_starts_with(sample->job, "-- @") ? "" : "-- @table t\n", sample->job);
    write_job(name, job);
    struct outcome run = enqueue(name, "--inline", "--batch-size=7");
    bool right = run.code == (sample->verdict == REFUSED || sample->verdict == PER_BATCH ? 2 : 0);
    if (sample->verdict == SOUND)
        right = right && !contains(run.err, "warning");
    else
        right = right && contains(run.err, sample->says);
    bool same = sample->verdict == WARNED || text_equal(all_rows(), expected);
    if (right && same && sample->verdict == PER_BATCH) {
        right = contains(run.err, "-- @per-batch");
        write_job(name, formatted("-- @per-batch\n%s", job));
        run = enqueue(name, "--inline", "--batch-size=7");
        right = right && run.code == 0;
    }
    if (right && same)
        return NULL;
    return formatted("\n%s\n  exit code %d, %s rows\n%s", sample->job, run.code,
                     same ? "the expected" : "other", run.err);
}

void verdicts_check(const struct verdict_case *cases, size_t count) {
    static size_t number;
    struct text faults = {.scope = &test_scope};
    for (size_t i = 0; i < count; i++) {
        const char *fault = find_fault(&cases[i], number++);
        if (fault)
            text_add(&faults, fault);
    }
    cr_assert(faults.length == 0, "%s", text_string(&faults));
}
