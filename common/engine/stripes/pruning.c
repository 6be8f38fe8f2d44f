#include "engine/stripes/pruning.h"

#include "engine/gate/gate.h"

enum {
    LONGEST_WAIT_MS = 2000,
    POLL_MS = 15,
};

#define NOW_MS "(extract(epoch FROM clock_timestamp()) * 1000)::bigint AS now_ms"

// $1 and $2 are the transactions of the slice's last two visits. Whatever holds back even the earlier one has
// been waited for already. Our own snapshot stands for the writers in other databases.
static const char check_sql[] =
    "SELECT " NOW_MS ", oldest >= age($1::xid) AND oldest < age($2::xid) AS early"
    " FROM (SELECT max(age(backend_xmin)) AS oldest FROM pg_stat_get_activity(NULL)"
    " WHERE (datid IS NULL OR datid = (SELECT oid FROM pg_database WHERE datname = current_database()))"
    " AND pid NOT IN (SELECT pid FROM pg_stat_get_progress_info('VACUUM'))) horizon";

bool gate_pruning(struct gate_call *call, struct hold *hold) {
    const struct window *window = &call->lane->window;
    const json_t *slice = window_slice(window);
    if (!window->modulus || window->split || !json_get_text(slice, "visit"))
        return true;
    const struct rows *rows = pg_query(call->scope, call->pg, check_sql, json_get_text(slice, "visit"),
                                       json_get_text(slice, "earlier_visit"));
    if (!rows)
        return false;
    int64_t waited_ms = rows_integer(rows, 0, "now_ms") - json_get_integer(slice, "visit_ms");
    if (rows_flag(rows, 0, "early") && waited_ms < LONGEST_WAIT_MS)
        *hold = (struct hold){.outcome = TURN_MOVED, .wait_ms = POLL_MS};
    return true;
}

const struct rows *pruning_ask_visit(struct scope *scope, struct pg *pg, const struct window *window) {
    if (!window->modulus)
        return NULL;
    return pg_later(scope, pg, "SELECT pg_current_xact_id()::xid AS xid, " NOW_MS);
}

// The window's first batch stands in for the visit before the first.
void pruning_note_visit(struct scope *scope, const struct window *window, const struct rows *visit) {
    if (!visit)
        return;
    json_t *slice = window_slice(window);
    json_t *xid = scope_json(scope, json_from_text(rows_text(visit, 0, "xid")));
    json_t *earlier = json_object_get(slice, "visit");
    if (!earlier)
        earlier = json_object_get(json_array_get(window->slices, 0), "earlier_visit");
    if (!earlier)
        earlier = xid;
    if (!window->split)
        json_object_set(slice, "earlier_visit", earlier);
    json_object_set(slice, "visit", xid);
    json_object_set_new(slice, "visit_ms", json_integer(rows_integer(visit, 0, "now_ms")));
}
