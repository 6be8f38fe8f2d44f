#include "unit/analysis/recording.h"

#include "support/files.h"
#include "support/fixture.h"

#include <stdlib.h>

#define FOLDER SOURCE_FOLDER "/tests/unit/analysis/"

static const char *path_of(const char *name) {
    return formatted(FOLDER "recorded/%s.jsonl", name);
}

// Each line is [topic, subject, answer].
static json_t *read_answers(const char *name) {
    json_t *answers = scope_json(&test_scope, json_object());
    char *lines = scope_copy(&test_scope, read_file(path_of(name)));
    for (char *rest, *line = strtok_r(lines, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        const json_t *entry = json_parse(&test_scope, line);
        const char *topic = json_string_value(json_array_get(entry, 0));
        if (!json_object_get(answers, topic))
            json_object_set_new(answers, topic, json_object());
        json_object_set(json_object_get(answers, topic), json_string_value(json_array_get(entry, 1)),
                        json_array_get(entry, 2));
    }
    return answers;
}

// The length of the " :field value" at `at`, if tree_read takes a missing field for that value; else 0.
static size_t empty_field_length(const char *at) {
    if (!text_starts_with(at, " :"))
        return 0;
    const char *value = at + 2 + strcspn(at + 2, " ");
    for (const char **empty = WORDS(" <>", " false", " 0"); *empty; empty++)
        if (text_starts_with(value, *empty) && strchr(" }", value[strlen(*empty)]))
            return (size_t)(value - at) + strlen(*empty);
    return 0;
}

static const char *without_empty_fields(const char *line) {
    struct text kept = {.scope = &test_scope};
    while (*line) {
        size_t length = empty_field_length(line);
        if (!length)
            text_add_bytes(&kept, line++, 1);
        line += length;
    }
    return text_string(&kept);
}

static void write_answers(json_t *answers, const char *name) {
    struct text lines = {.scope = &test_scope};
    const char *topic, *subject;
    json_t *subjects, *answer;
    json_object_foreach(answers, topic, subjects) {
        json_object_foreach(subjects, subject, answer) {
            json_t *entry = scope_json(&test_scope, json_pack("[ssO]", topic, subject, answer));
            text_format(&lines, "%s\n", without_empty_fields(json_print(&test_scope, entry)));
        }
    }
    write_file(path_of(name), text_string(&lines));
}

struct catalog *recording_open(const char *name) {
    struct catalog *catalog = scope_alloc(&test_scope, sizeof *catalog);
    catalog->scope = &test_scope;
    if (!getenv("RECORD_CATALOG")) {
        catalog->answers = read_answers(name);
        return catalog;
    }
    fixture_start();
    db_exec(read_file(FOLDER "schema.sql"));
    catalog->pg = pg_new(fixture.postgres->url, "backfill");
    pg_begin(&test_scope, catalog->pg, (struct transaction){0});
    return catalog;
}

void recording_close(struct catalog *catalog, const char *name) {
    cr_assert(catalog_check(catalog), "%s; record again with RECORD_CATALOG=1", test_scope.error.message);
    if (!catalog->pg)
        return;
    write_answers(catalog->answers, name);
    pg_free(catalog->pg);
    fixture_stop();
}

const struct analysis *recording_analyze(struct catalog *catalog, const char *sql,
                                         const struct walked *walked) {
    struct statements statements;
    cr_assert(statements_read(&test_scope, "job.sql", 1, sql, &statements), "%s", test_scope.error.message);
    return analysis_read(catalog, statements.items, &(struct placeholders){0}, walked);
}
