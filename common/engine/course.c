#include "engine/course.h"

#include <inttypes.h>

// Rows that come back unchanged are in a cycle at once. Keys that come back with other values may be
// counting down to an end, so they get more passes.
enum {
    SAME_ROWS_PASSES = 3,
    SAME_KEYS_PASSES = 50,
    HISTORY_PASSES = 200,
};

static const struct member members[] = {
    MEMBER(struct course, begun, flag),
    MEMBER(struct course, frontier, strings),
    MEMBER(struct course, waterline, strings),
    MEMBER(struct course, exhausted, flag),
    MEMBER(struct course, nulls_due, flag),
    MEMBER(struct course, remaining, integer),
    MEMBER(struct course, round, integer),
    MEMBER(struct course, final_round, flag),
    MEMBER(struct course, seen, sighting),
    MEMBER(struct course, history, strings),
    {0},
};

json_t *course_to_json(struct scope *scope, const struct course *course) {
    return record_to_json(scope, members, course);
}

struct course course_from_json(struct scope *scope, const json_t *stored) {
    struct course course = {0};
    record_from_json(scope, members, stored, &course);
    return course;
}

bool course_has_more(const struct course *course) {
    return course->begun && (!course->exhausted || course->nulls_due);
}

bool course_extend(struct scope *scope, const struct walk *walk, struct course *course) {
    struct strings highest;
    if (!walk_highest(scope, walk, course->waterline, &highest))
        return false;
    course->frontier = course->waterline;
    course->waterline = highest.count ? highest : course->waterline;
    course->exhausted = !highest.count;
    return true;
}

bool course_begin(struct scope *scope, const struct walk *walk, struct course *course) {
    course->begun = true;
    course->waterline = (struct strings){0};
    course->nulls_due = walk->keyset.nullable && !walk->refuses_nulls;
    return course_extend(scope, walk, course);
}

static bool in_cycle(struct scope *scope, struct course *course) {
    const struct sighting *seen = &course->seen;
    const char *keys = scope_format(scope, "%" PRId64 " %" PRId64 " ", seen->rows, seen->keys_digest);
    const char *rows = scope_format(scope, "%s%" PRId64, keys, seen->rows_digest);
    struct strings history = {0};
    int same_keys = 1;
    int same_rows = 1;
    for (size_t i = course->history.count >= HISTORY_PASSES; i < course->history.count; i++) {
        strings_add(scope, &history, course->history.items[i]);
        same_keys += text_starts_with(course->history.items[i], keys);
        same_rows += text_equal(course->history.items[i], rows);
    }
    strings_add(scope, &history, rows);
    course->history = history;
    return same_keys >= SAME_KEYS_PASSES || (same_rows >= SAME_ROWS_PASSES && seen->examples.count);
}

bool course_drain_again(struct scope *scope, const struct walk *walk, struct course *course) {
    struct sighting seen = course->seen;
    if (in_cycle(scope, course))
        return scope_fail(scope, ERROR_FATAL,
                          "@drain is in a cycle: the same %" PRId64
                          " row(s) keep coming back%s%s; see that the "
                          "update takes each row out of what the job selects",
                          seen.rows, seen.examples.count ? ", among them the keys " : "",
                          strings_join(scope, seen.examples, ", "));
    course->seen = (struct sighting){0};
    course->remaining = seen.rows;
    return course_begin(scope, walk, course);
}
