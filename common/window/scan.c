#include "window/scan.h"

#include <inttypes.h>

// Rows that come back unchanged are in a cycle at once. Keys that come back with other values may be
// counting down to an end, so they get more passes.
enum {
    SAME_ROWS_PASSES = 3,
    SAME_KEYS_PASSES = 50,
    HISTORY_PASSES = 200,
};

static const struct member members[] = {
    MEMBER(struct scan, begun, flag),
    MEMBER(struct scan, frontier, strings),
    MEMBER(struct scan, waterline, strings),
    MEMBER(struct scan, exhausted, flag),
    MEMBER(struct scan, nulls_due, flag),
    MEMBER(struct scan, remaining, integer),
    {"list", &member_text, offsetof(struct scan, list.table)},
    {"list_after", &member_integer, offsetof(struct scan, list.after)},
    {"list_through", &member_integer, offsetof(struct scan, list.through)},
    {"list_partitioned", &member_flag, offsetof(struct scan, list.partitioned)},
    {"list_pruning_column", &member_integer, offsetof(struct scan, list.pruning_column)},
    MEMBER(struct scan, window_keys, text),
    MEMBER(struct scan, list_due, flag),
    MEMBER(struct scan, round, integer),
    MEMBER(struct scan, final_round, flag),
    MEMBER(struct scan, further_rounds, integer),
    MEMBER(struct scan, staged, flag),
    MEMBER(struct scan, unsaved, json),
    MEMBER(struct scan, seen, digest),
    MEMBER(struct scan, history, strings),
    {0},
};

json_t *scan_to_json(struct scope *scope, const struct scan *scan) {
    return record_to_json(scope, members, scan);
}

struct scan scan_from_json(struct scope *scope, const json_t *stored) {
    struct scan scan = {0};
    record_from_json(scope, members, stored, &scan);
    return scan;
}

bool scan_has_more(const struct scan *scan) {
    return scan->begun && !scan->list_due && (!scan->exhausted || scan->nulls_due);
}

static bool in_cycle(struct scope *scope, struct scan *scan) {
    const struct digest *seen = &scan->seen;
    const char *keys = scope_format(scope, "%" PRId64 " %" PRId64 " ", seen->rows, seen->keys_digest);
    const char *rows = scope_format(scope, "%s%" PRId64, keys, seen->rows_digest);
    struct strings history = {0};
    int same_keys = 1;
    int same_rows = 1;
    for (size_t i = scan->history.count >= HISTORY_PASSES; i < scan->history.count; i++) {
        strings_add(scope, &history, scan->history.items[i]);
        same_keys += text_starts_with(scan->history.items[i], keys);
        same_rows += text_equal(scan->history.items[i], rows);
    }
    strings_add(scope, &history, rows);
    scan->history = history;
    return same_keys >= SAME_KEYS_PASSES || (same_rows >= SAME_ROWS_PASSES && seen->examples.count);
}

static bool refuse_cycle(struct scope *scope, const struct digest *seen) {
    const char *examples = "";
    if (seen->examples.count)
        examples = scope_format(scope, ", among them the keys %s", strings_join(scope, seen->examples, ", "));
    return scope_fail(scope, ERROR_FATAL,
                      "@drain is in a cycle: the same %" PRId64 " row(s) keep coming back%s; see that the "
                      "update takes each row out of what the job selects",
                      seen->rows, examples);
}

bool scan_close_pass(struct scope *scope, struct scan *scan) {
    struct digest seen = scan->seen;
    if (in_cycle(scope, scan))
        return refuse_cycle(scope, &seen);
    scan->seen = (struct digest){0};
    scan->remaining = seen.rows;
    return true;
}
