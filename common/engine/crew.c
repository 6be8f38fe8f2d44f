#include "engine/crew.h"

bool crew_count(struct scope *scope, struct pg *pg, const struct run *run, struct crew *out) {
    const struct rows *rows =
        pg_query(scope, pg,
                 "SELECT count(*) AS open, sum((\"window\"->>'rows')::bigint"
                 "  - coalesce((\"window\"->>'scanned')::bigint, 0)) AS rows_held,"
                 " (SELECT lane FROM {schema}.lanes WHERE run_id = $1 AND state = 'pending' AND phase = $2"
                 "  ORDER BY queued_at, lane LIMIT 1) AS pending"
                 " FROM {schema}.lanes WHERE run_id = $1 AND state = 'open'",
                 run->id, run_phase_name(run->phase));
    if (rows)
        *out = (struct crew){rows_integer(rows, 0, "open"), rows_integer(rows, 0, "rows_held"),
                             rows_text(rows, 0, "pending") != NULL};
    return rows != NULL;
}

// Each statement opens at most $3 lanes of run $1 in phase $2, and gives their rows.
#define OPEN_LANES(choice)                                                                                   \
    "UPDATE {schema}.lanes l SET state = 'open', seq = seq + 1 FROM {schema}.runs r"                         \
    " WHERE r.id = $1 AND l.run_id = $1 AND l.lane = ANY (ARRAY(SELECT lane FROM {schema}.lanes"             \
    " WHERE run_id = $1 AND phase = $2 AND " choice " LIMIT $3)) RETURNING " LANE_COLUMNS

static const char open_pending[] = OPEN_LANES("state = 'pending' ORDER BY queued_at, lane");
static const char open_done[] = OPEN_LANES("state = 'done' AND tenant IS NULL ORDER BY lane");
static const char open_new[] =
    "INSERT INTO {schema}.lanes (run_id, lane, phase, state)"
    " SELECT $1, n + (SELECT coalesce(max(lane), -1) FROM {schema}.lanes WHERE run_id = $1), $2, 'open'"
    " FROM generate_series(1, $3::int) n RETURNING lane, seq";

// Takes those that it opens off `*room`.
static bool open_lanes(struct scope *scope, struct pg *pg, const struct run *run, const char *sql,
                       int64_t *room, struct turns *turns) {
    if (*room <= 0)
        return true;
    const struct rows *rows =
        pg_query(scope, pg, sql, run->id, run_phase_name(run->phase), sql_integer(scope, *room));
    for (size_t i = 0; rows && i < rows->count; i++) {
        struct lane lane = lane_from_row(scope, rows, i);
        lane_add_turn(scope, run, &lane, turns);
        --*room;
    }
    return rows != NULL;
}

bool crew_fill(struct scope *scope, struct pg *pg, const struct run *run, struct turns *turns) {
    struct crew crew;
    if (!crew_count(scope, pg, run, &crew))
        return false;
    int64_t room = run->settings.lanes - crew.open;
    if (crew.pending && !open_lanes(scope, pg, run, open_pending, &room, turns))
        return false;
    if (plan_by_tenant(&run->plan, run->phase) || !course_has_more(&run->course) ||
        run->plan.job.kind == JOB_C)
        room = room == run->settings.lanes;
    return open_lanes(scope, pg, run, open_done, &room, turns) &&
           open_lanes(scope, pg, run, open_new, &room, turns);
}
