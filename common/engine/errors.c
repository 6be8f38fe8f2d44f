#include "engine/errors.h"

static const char *to_json(struct scope *scope, struct strings key) {
    return json_print(scope, scope_json(scope, json_from_strings(key)));
}

// The rows with a NULL in their key go together, under a key of NULLs.
static const char *failed_key(const struct work *work) {
    const struct range *range = &work->batch->range;
    struct columns key = plan_key(&work->run.plan, work->run.phase);
    return to_json(work->scope, range->nulls ? range_unknown(work->scope, key).through : range->through);
}

void errors_add(const struct work *work, const char *kind, const struct error *error) {
    struct scope *scope = work->scope;
    const struct batch *batch = work->batch;
    pg_later(scope, work->pg,
             "INSERT INTO {schema}.errors (run_id, lane, kind, key, after_key, row_count, sqlstate, message)"
             " VALUES ($1, $2, $3, $4, $5, $6, nullif($7, ''), $8)",
             work->run.id, sql_integer(scope, work->lane.number), kind, failed_key(work),
             to_json(scope, batch->range.after), sql_integer(scope, batch->scanned),
             scope_copy(scope, error->sqlstate), error->message);
}

void errors_add_keys(const struct work *work, const char *kind, const struct rows *keys, size_t count,
                     const char *message) {
    struct scope *scope = work->scope;
    json_t *list = scope_json(scope, json_array());
    for (size_t i = 0; i < count; i++)
        json_array_append_new(list, json_from_strings((struct strings){keys->items[i], keys->width}));
    if (count)
        pg_later(scope, work->pg,
                 "INSERT INTO {schema}.errors (run_id, lane, kind, key, message)"
                 " SELECT $1, $2, $3, key, $5 FROM jsonb_array_elements($4) key",
                 work->run.id, sql_integer(scope, work->lane.number), kind, json_print(scope, list), message);
}

void errors_add_flagged(struct work *work) {
    const struct batch *batch = work->batch;
    struct lane *lane = &work->lane;
    if (!batch->flagged)
        return;
    if (batch->phase == PHASE_UNDO) {
        lane->added.left = batch->flagged;
        errors_add_keys(work, "left", batch->keys, batch->keys->count,
                        batch->plan->undo_deletes ? "not put back: another row has its key now"
                                                  : "left as it is: it has been written or deleted since");
        return;
    }
    size_t room = lane->skipped < BATCH_MOST_LISTED ? (size_t)(BATCH_MOST_LISTED - lane->skipped) : 0;
    lane->added.skipped = batch->flagged;
    errors_add_keys(work, "wrong", batch->keys, batch->keys->count < room ? batch->keys->count : room,
                    "@verify finds this row still wrong");
}

bool errors_count_skipped(const struct work *work, int64_t *count, bool *known) {
    const struct rows *rows = pg_query(
        work->scope, work->pg,
        "SELECT sum(row_count) FILTER (WHERE NOT redo) AS count, bool_or(key = $2 AND $3 IN (-1, lane)) AS known"
        " FROM {schema}.errors WHERE run_id = $1 AND kind = 'skipped'",
        work->run.id, failed_key(work),
        work->lane.tenant ? sql_integer(work->scope, work->lane.number) : "-1");
    *count = rows ? rows_integer(rows, 0, "count") : 0;
    *known = rows && rows_flag(rows, 0, "known");
    return rows != NULL;
}

// The row is counted afresh, whichever way it goes this time.
bool errors_take_redo(struct work *work) {
    struct scope *scope = work->scope;
    struct lane *lane = &work->lane;
    const struct rows *rows =
        pg_query(scope, work->pg,
                 "DELETE FROM {schema}.errors WHERE id = (SELECT min(id) FROM {schema}.errors"
                 " WHERE run_id = $1 AND kind = 'skipped' AND lane = $2 AND redo)"
                 " RETURNING key, after_key, row_count",
                 work->run.id, sql_integer(scope, lane->number));
    if (!rows)
        return false;
    lane->redo = rows->count ? lane->redo - 1 : 0;
    if (!rows->count)
        return true;
    struct strings key = json_to_strings(scope, rows_json(scope, rows, 0, "key"));
    lane->cursor = json_to_strings(scope, rows_json(scope, rows, 0, "after_key"));
    lane->window =
        (struct window){.exact = key.items[0] != NULL, .nulls = key.items[0] == NULL, .last = true};
    window_add_slice(scope, &lane->window, key, 0);
    lane->added.scanned = lane->added.skipped = -rows_integer(rows, 0, "row_count");
    return true;
}
