#include "support/migration_case.h"

#include "support/fixture.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char *twin_url(void) {
    return postgres_url(fixture.postgres->port, "postgres", "twin");
}

void migration_set_up(const char *setup) {
    db_exec("DROP DATABASE IF EXISTS twin WITH (FORCE)");
    db_exec(
        "SET client_min_messages = warning; DROP SCHEMA IF EXISTS public, backfill, other CASCADE; CREATE SCHEMA public");
    postgres_create_database(fixture.postgres, "twin");
    value_at(twin_url(), "SET client_min_messages = warning; DROP SCHEMA public; CREATE SCHEMA public");
    migration_write(setup);
}

void migration_write(const char *sql) {
    db_exec(sql);
    value_at(twin_url(), sql);
}

static int compare_lines(const void *one, const void *other) {
    return strcmp(*(const char *const *)one, *(const char *const *)other);
}

// Each line goes with the statement that it is in, so that the lines can be sorted.
static const char *schema_of(const char *url) {
    struct outcome dump = child_run("pg_dump", "--schema-only", "--exclude-schema=backfill", url);
    assert_exit(dump, 0);
    struct strings lines = {0};
    const char *statement = "";
    for (char *rest = scope_copy(&test_scope, dump.out), *line; (line = strsep(&rest, "\n"));) {
        size_t length = strlen(line);
        if (!length || *line == '\\' || text_starts_with(line, "--"))
            continue;
        line[length - (line[length - 1] == ',')] = '\0';
        statement = isalpha((unsigned char)*line) ? line : statement;
        strings_add(&test_scope, &lines, formatted("%s %s", statement, line == statement ? "" : line));
    }
    cr_assert(lines.items);
    qsort(lines.items, lines.count, sizeof *lines.items, compare_lines);
    return strings_join(&test_scope, lines, "\n");
}

static const char rows_sql[] =
    "SELECT string_agg(format('SELECT %L || to_jsonb(t)::text FROM ONLY %s t', oid::regclass, oid::regclass), ' UNION ALL ')"
    " FROM pg_class WHERE relkind = 'r' AND relnamespace::regnamespace::text IN ('public', 'other')";

const char *migration_picture(const char *url) {
    const char *rows = value_at(url, rows_sql);
    return formatted(
        "%s\n%s\n%s\n", schema_of(url), *rows ? value_at(url, formatted("%s ORDER BY 1", rows)) : "",
        value_at(
            url,
            "SELECT indexrelid::regclass::text FROM pg_index WHERE NOT indisvalid UNION ALL"
            " SELECT relname FROM pg_class WHERE relname ~ '^log_' AND relnamespace = to_regnamespace('backfill')"));
}

void migration_start_and_pause(const char *file) {
    write_job("file", file);
    start_worker();
    assert_exit(enqueue("file", "--batch-size=10", "--stop-after=20", "--stripes=off"), 0);
    await_db("SELECT concat_ws(': ', state, error) FROM backfill.status WHERE job = 'file'", "paused");
}

void migration_await_waiting(void) {
    await_contains(
        db_value("SELECT concat_ws(': ', state, error, reason) FROM backfill.status WHERE job = 'file'"),
        "backfillctl complete file");
}

static const char *line_at(const char *text, size_t at) {
    while (at && text[at - 1] != '\n')
        at--;
    return formatted("%.*s", (int)strcspn(text + at, "\n"), text + at);
}

void assert_like_psql(const char *file) {
    assert_exit(child_run("psql", "-qX", "-v", "ON_ERROR_STOP=1", "-f", write_job("twin", file), twin_url()),
                0);
    const char *ours = migration_picture(fixture.postgres->url);
    const char *theirs = migration_picture(twin_url());
    size_t same = 0;
    while (ours[same] && ours[same] == theirs[same])
        same++;
    cr_assert(ours[same] == theirs[same], "%s\nwe left:   %s\npsql left: %s", file, line_at(ours, same),
              line_at(theirs, same));
}

void migration_finish(const char *file) {
    backfillctl("complete", "file");
    assert_exit(backfillctl("resume", "file"), 0);
    struct outcome end = backfillctl("wait", "file");
    cr_assert_eq(end.code, 0, "%s\n%s%s", file, end.out, end.err);
    assert_like_psql(file);
}

void assert_migrates(const char *setup, const char *file, const char *first, const char *second) {
    migration_set_up(setup);
    migration_start_and_pause(file);
    migration_write(first);
    if (second) {
        assert_exit(backfillctl("resume", "file"), 0);
        migration_await_waiting();
        migration_write(second);
    }
    migration_finish(file);
}

void assert_migrates_quietly(const char *setup, const char *file) {
    migration_set_up(setup);
    write_job("file", file);
    struct outcome run = enqueue("file", "--inline");
    cr_assert_eq(run.code, 0, "%s\n%s%s", file, run.out, run.err);
    assert_like_psql(file);
}

void assert_file_refused(const char *file, const char *words) {
    const char *before = migration_picture(fixture.postgres->url);
    write_job("file", file);
    struct outcome run = enqueue("file", "--inline");
    assert_exit(run, 2);
    assert_contains(run.err, words);
    assert_text(migration_picture(fixture.postgres->url), before);
}
