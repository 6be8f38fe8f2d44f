#include "store/errors.h"

static const char *const kind_names[] = {
    [ROW_SKIPPED] = "skipped", [ROW_FAILED] = "failed", [ROW_WRONG] = "wrong", [ROW_LEFT] = "left"};

static const char *to_json(struct scope *scope, struct strings key) {
    return json_print(scope, scope_json(scope, json_from_strings(key)));
}

void errors_add(struct scope *scope, struct pg *pg, const struct run *run, int lane, enum bad_row_kind kind,
                struct bad_row row, const struct error *error) {
    pg_later(
        scope, pg,
        "INSERT INTO {schema}.errors (run_id, lane, kind, key, after_key, row_count, sqlstate, message, step,"
        " own_key) VALUES ($1, $2, $3, $4, $5, $6, nullif($7, ''), $8, $9, nullif($10::jsonb, $4::jsonb))",
        run->id, sql_integer(scope, lane), kind_names[kind], to_json(scope, row.key),
        to_json(scope, row.after), sql_integer(scope, row.count), scope_copy(scope, error->sqlstate),
        error->message, sql_integer(scope, run->plan.step.number), to_json(scope, row.shown_key));
}

void errors_add_keys(struct scope *scope, struct pg *pg, const struct run *run, int lane,
                     enum bad_row_kind kind, struct rows keys, const char *message) {
    if (!keys.count)
        return;
    json_t *list = scope_json(scope, json_array());
    for (size_t i = 0; i < keys.count; i++)
        json_array_append_new(list, json_from_strings((struct strings){keys.items[i], keys.width}));
    pg_later(scope, pg,
             "INSERT INTO {schema}.errors (run_id, lane, kind, key, message, step)"
             " SELECT $1, $2, $3, key, $5, $6 FROM jsonb_array_elements($4) key",
             run->id, sql_integer(scope, lane), kind_names[kind], json_print(scope, list), message,
             sql_integer(scope, run->plan.step.number));
}

void errors_delete(struct scope *scope, struct pg *pg, const char *run, enum bad_row_kind kind) {
    pg_later(scope, pg, "DELETE FROM {schema}.errors WHERE run_id = $1 AND kind = $2", run, kind_names[kind]);
}

// Tenants may share keys, so a tenant's key counts only in its own lane.
bool errors_count_skipped(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane,
                          struct strings key, struct skipped *out) {
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT sum(row_count) FILTER (WHERE NOT redo) AS count,"
                 " bool_or(key = $2 AND step = $5 AND ($3::text IS NULL OR lane = $4)) AS known"
                 " FROM {schema}.errors WHERE run_id = $1 AND kind = 'skipped'",
                 run->id, to_json(scope, key), lane->tenant, sql_integer(scope, lane->number),
                 sql_integer(scope, run->plan.step.number));
    if (!rows)
        return false;
    *out = (struct skipped){rows_integer(rows, 0, "count"), rows_flag(rows, 0, "known")};
    return true;
}

void errors_mark_redo(struct scope *scope, struct pg *pg, const struct run *run) {
    pg_later(
        scope, pg,
        "WITH marked AS (UPDATE {schema}.errors SET redo = true"
        " WHERE run_id = $1 AND kind = 'skipped' AND step = coalesce((SELECT coalesce((plan->'steps'->own.step->>'step')::int, 0) FROM {schema}.lanes own"
        " WHERE own.run_id = $1 AND own.lane = errors.lane AND own.plan IS NOT NULL), $2) RETURNING lane)"
        " UPDATE {schema}.lanes SET redo = rows, state = 'pending'"
        " FROM (SELECT lane AS marked_lane, count(*) AS rows FROM marked GROUP BY lane) sums"
        " WHERE run_id = $1 AND lane = marked_lane",
        run->id, sql_integer(scope, run->plan.step.number));
}

bool errors_take_redo(struct scope *scope, struct pg *pg, const struct run *run, int lane,
                      struct bad_row *out) {
    const struct rows *rows =
        pg_query(scope, pg,
                 "DELETE FROM {schema}.errors WHERE id = (SELECT min(id) FROM {schema}.errors"
                 " WHERE run_id = $1 AND kind = 'skipped' AND lane = $2 AND redo)"
                 " RETURNING key, after_key, row_count",
                 run->id, sql_integer(scope, lane));
    if (!rows)
        return false;
    *out = (struct bad_row){.key = json_to_strings(scope, rows_json(scope, rows, 0, "key")),
                            .after = json_to_strings(scope, rows_json(scope, rows, 0, "after_key")),
                            .count = rows_integer(rows, 0, "row_count")};
    return true;
}
