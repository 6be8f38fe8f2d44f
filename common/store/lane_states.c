#include "store/lane_states.h"

bool lanes_count(struct scope *scope, struct pg *pg, const struct run *run, struct lane_count *out) {
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT count(*) AS open, sum((\"window\"->>'rows')::bigint"
                 "  - coalesce((\"window\"->>'scanned')::bigint, 0)) AS rows_held,"
                 " (SELECT lane FROM {schema}.lanes WHERE run_id = $1 AND state = 'pending' AND phase = $2"
                 "  ORDER BY queued_at, lane LIMIT 1) AS pending"
                 " FROM {schema}.lanes WHERE run_id = $1 AND state = 'open'",
                 run->id, run_phase_name(run->phase));
    if (!rows)
        return false;
    *out = (struct lane_count){.open = rows_integer(rows, 0, "open"),
                               .rows_held = rows_integer(rows, 0, "rows_held"),
                               .pending = rows_text(rows, 0, "pending") != NULL};
    return true;
}

// Each statement opens at most $3 lanes of run $1 in phase $2, and gives their rows.
#define OPEN_LANES(choice)                                                                                   \
    "UPDATE {schema}.lanes l SET state = 'open', next_seq = next_seq + 1 FROM {schema}.runs r"               \
    " WHERE r.id = $1 AND l.run_id = $1 AND l.lane = ANY (ARRAY(SELECT lane FROM {schema}.lanes"             \
    " WHERE run_id = $1 AND phase = $2 AND " choice " LIMIT $3)) RETURNING " LANE_COLUMNS

static const char *const opening[] = {
    [LANES_PENDING] = OPEN_LANES("state = 'pending' ORDER BY queued_at, lane"),
    [LANES_DONE] = OPEN_LANES("state = 'done' AND tenant IS NULL ORDER BY lane"),
    [LANES_NEW] =
        "WITH l AS (INSERT INTO {schema}.lanes (run_id, lane, phase, state)"
        " SELECT $1, n + (SELECT coalesce(max(lane), -1) FROM {schema}.lanes WHERE run_id = $1), $2, 'open'"
        " FROM generate_series(1, $3::int) n RETURNING *)"
        " SELECT " LANE_COLUMNS " FROM l, {schema}.runs r WHERE r.id = $1",
};

bool lanes_open(struct scope *scope, struct pg *pg, const struct run *run, enum lane_choice choice,
                int64_t *room, struct turns *turns) {
    if (*room <= 0)
        return true;
    const struct rows *rows =
        pg_query(scope, pg, opening[choice], run->id, run_phase_name(run->phase), sql_integer(scope, *room));
    if (!rows)
        return false;
    for (size_t i = 0; i < rows->count; i++) {
        struct lane lane = lane_from_row(scope, rows, i);
        lane_add_turn(scope, run, &lane, turns);
    }
    *room -= (int64_t)rows->count;
    return true;
}

// The listing may hold a job's SQL, which has no right to our tables, so its rows pass through this process.
const struct rows *lanes_add_tenants(struct scope *scope, struct pg *pg, const struct run *run,
                                     struct sql *listing) {
    struct sql *gather = sql_new(
        scope,
        "SELECT json_agg(json_build_array(tenant, tenant_row) ORDER BY position) FROM (%s) backfill_listed",
        text_string(&listing->text));
    gather->values = listing->values;
    gather->on_our_tables = listing->on_our_tables;
    const struct rows *listed = pg_run(scope, pg, gather);
    if (!listed)
        return NULL;
    return pg_query(
        scope, pg,
        "WITH added AS (INSERT INTO {schema}.lanes (run_id, lane, phase, state, tenant, tenant_row)"
        " SELECT $1, (SELECT max(lane) FROM {schema}.lanes WHERE run_id = $1) + row_number() OVER (ORDER BY position),"
        " $2, 'pending', pair->>0, (pair->1)::jsonb FROM json_array_elements($3) WITH ORDINALITY listed (pair, position)"
        " WHERE NOT EXISTS (SELECT FROM {schema}.lanes WHERE run_id = $1 AND phase = $2 AND tenant = pair->>0)"
        " RETURNING tenant) SELECT count(*) AS added, count(*) - count(tenant) AS nameless FROM added",
        run->id, run_phase_name(run->phase), rows_first(listed));
}

void lanes_analyze(struct scope *scope, struct pg *pg) {
    pg_later(scope, pg, "ANALYZE (SKIP_LOCKED) {schema}.lanes");
}

void lanes_requeue_tenants(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(
        scope, pg,
        "UPDATE {schema}.lanes SET state = 'pending' WHERE run_id = $1 AND tenant IS NOT NULL AND state = 'done'",
        run);
}

// A scan that is a round behind its run's is extended.
void lanes_reopen_scans(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(scope, pg,
             "UPDATE {schema}.lanes SET course = course || '{\"round\": -1}', state = 'pending'"
             " WHERE run_id = $1 AND phase = 'walk' AND course->'begun' IS NOT NULL",
             run);
}

void lanes_suspend(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(scope, pg, "UPDATE {schema}.lanes SET state = 'pending' WHERE run_id = $1 AND state = 'open'",
             run);
}

void lanes_expire(struct scope *scope, struct pg *pg, const char *run) {
    pg_later(scope, pg,
             "UPDATE {schema}.lanes SET next_seq = next_seq + 1 WHERE run_id = $1 AND state = 'open'", run);
}

void lanes_resume(struct scope *scope, struct pg *pg, const struct run *run) {
    pg_later(scope, pg,
             "UPDATE {schema}.lanes SET state = 'pending', attempt = 0, hold = NULL, reason = NULL,"
             " course = course - 'history' WHERE run_id = $1 AND phase = $2 AND state <> 'done'",
             run->id, run_phase_name(run->phase));
}

void lanes_delete(struct scope *scope, struct pg *pg, const char *run, enum phase phase) {
    pg_later(scope, pg, "DELETE FROM {schema}.lanes WHERE run_id = $1 AND phase = $2", run,
             run_phase_name(phase));
}
