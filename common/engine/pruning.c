#include "engine/pruning.h"

enum {
    LONGEST_WAIT_MS = 2000
};

#define THIS_VISIT                                                                                           \
    "SELECT pg_current_xact_id()::xid, (extract(epoch FROM clock_timestamp()) * 1000)::bigint AS now_ms"

// $1 and $2 are the transactions of the slice's last two visits. Whatever holds back even the earlier one has
// been waited for already. Our own snapshot stands for the writers in other databases.
static const char check_sql[] = THIS_VISIT
    ", oldest >= age($1::xid) AND oldest < age($2::xid) AS early"
    " FROM (SELECT max(age(backend_xmin)) AS oldest FROM pg_stat_get_activity(NULL)"
    " WHERE (datid IS NULL OR datid = (SELECT oid FROM pg_database WHERE datname = current_database()))"
    " AND pid NOT IN (SELECT pid FROM pg_stat_get_progress_info('VACUUM'))) horizon";

static json_t *slice_at(const struct window *window, int64_t index) {
    return json_array_get(window->slices, (size_t)index);
}

bool pruning_check(struct work *work, bool *early) {
    const struct window *window = &work->lane.window;
    const json_t *slice = slice_at(window, window->slice);
    *early = false;
    if (!window->modulus)
        return true;
    if (window->split || !json_get_text(slice, "visit")) {
        work->visit = pg_later(work->scope, work->pg, THIS_VISIT);
        return true;
    }
    work->visit = pg_query(work->scope, work->pg, check_sql, json_get_text(slice, "visit"),
                           json_get_text(slice, "earlier_visit"));
    *early = work->visit && rows_flag(work->visit, 0, "early") &&
             rows_integer(work->visit, 0, "now_ms") - json_get_integer(slice, "visit_ms") < LONGEST_WAIT_MS;
    return work->visit != NULL;
}

// The window's first batch stands in for the visit before the first.
void pruning_note_visit(struct work *work) {
    const struct window *window = &work->lane.window;
    if (!work->visit)
        return;
    json_t *slice = slice_at(window, window->slice);
    json_t *visit = scope_json(work->scope, json_from_text(rows_first(work->visit)));
    json_t *earlier = json_object_get(slice, "visit");
    earlier = earlier ? earlier : json_object_get(slice_at(window, 0), "earlier_visit");
    if (!window->split)
        json_object_set(slice, "earlier_visit", earlier ? earlier : visit);
    json_object_set(slice, "visit", visit);
    json_object_set_new(slice, "visit_ms", json_integer(rows_integer(work->visit, 0, "now_ms")));
}
