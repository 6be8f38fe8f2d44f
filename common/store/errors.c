#include "store/errors.h"

#include "plan/run_table.h"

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

bool errors_count_skipped_in_step(struct scope *scope, struct pg *pg, const struct run *run,
                                  const struct lane *lane, int64_t *count) {
    const struct rows *rows = pg_query(
        scope, pg,
        "SELECT sum(row_count) FROM {schema}.errors WHERE run_id = $1 AND kind = 'skipped' AND step = $2 AND ($3::text IS NULL OR lane = $4)",
        run->id, sql_integer(scope, run->plan.step.number), lane->tenant, sql_integer(scope, lane->number));
    *count = rows ? rows_integer(rows, 0, "sum") : 0;
    return rows != NULL;
}

// Whether a row of {schema}.errors is from the step that its run, or its schema's lane, has in hand, and that
// step meets `condition`.
#define IS_OF_PRESENT_STEP(condition)                                                                        \
    "EXISTS (SELECT FROM {schema}.runs r JOIN {schema}.lanes l ON l.run_id = r.id AND l.lane = errors.lane," \
    " coalesce(l.plan->'steps'->l.step, r.plan->'steps'->r.step, '{}') present"                              \
    " WHERE r.id = $1 AND errors.step = coalesce((present->>'step')::int, 0) AND " condition ")"

// A further round walks other stored rows than those which were skipped.
void errors_mark_redo(struct scope *scope, struct pg *pg, const struct run *run) {
    pg_later(
        scope, pg,
        "WITH marked AS (UPDATE {schema}.errors SET redo = true WHERE run_id = $1 AND kind = 'skipped'"
        " AND " IS_OF_PRESENT_STEP(
            "present->'again' IS NULL") " RETURNING lane)"
                                        " UPDATE {schema}.lanes SET redo = rows, state = 'pending'"
                                        " FROM (SELECT lane AS marked_lane, count(*) AS rows FROM marked GROUP BY lane) sums"
                                        " WHERE run_id = $1 AND lane = marked_lane",
        run->id);
}

bool errors_add_left(struct scope *scope, struct pg *pg, const struct run *run, int lane, const char *table,
                     int64_t *count) {
    const struct plan_step *step = &run->plan.step;
    struct strings texts = {0};
    for (size_t i = 0; i < step->put_off_key.count; i++)
        strings_add(scope, &texts, scope_format(scope, "backfill_%zu::text", i + 1));
    struct sql *sql = run_table_sql(
        scope, "INSERT INTO %s.errors (run_id, lane, kind, key, message, step) SELECT DISTINCT ",
        pg_schema(pg));
    sql_bind(sql, run->id, "text");
    sql_add(sql, ", %d, 'left', jsonb_build_array(%s), ", lane, strings_join(scope, texts, ", "));
    sql_bind(
        sql,
        scope_format(
            scope,
            "line %d has left the row with this (%s) alone: it was written after the job had read it, or what goes with it was",
            (int)step->line, strings_join(scope, step->put_off_key, ", ")),
        "text");
    sql_add(sql, ", %d FROM %s", (int)step->number, table);
    const struct rows *added = pg_run(scope, pg, sql);
    *count = added ? added->affected : 0;
    return added != NULL;
}

void errors_take_back_left(struct scope *scope, struct pg *pg, const struct run *run) {
    pg_later(scope, pg,
             "WITH taken AS (DELETE FROM {schema}.errors WHERE run_id = $1 AND kind = 'left'"
             " AND " IS_OF_PRESENT_STEP(
                 "true") " RETURNING lane)"
                         " UPDATE {schema}.lanes SET rows_skipped = rows_skipped - rows, state = 'pending'"
                         " FROM (SELECT lane AS taken_lane, count(*) AS rows FROM taken GROUP BY lane) sums"
                         " WHERE run_id = $1 AND lane = taken_lane",
             run->id);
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
