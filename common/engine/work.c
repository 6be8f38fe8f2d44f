#include "engine/work.h"

#include "engine/crew.h"
#include "engine/lag.h"

enum {
    FENCE_WAIT_MS = 250,
    RUN_WAIT_MS = 5000,
};

static const char fence_sql[] =
    "SELECT " RUN_COLUMNS ", " LANE_COLUMNS ", crew.*,"
    " (SELECT min(flag) FROM {schema}.pauses WHERE flag IN ('paused', 'paused:' || r.job, 'paused-run:' || r.id)"
    "  AND coalesce(until > clock_timestamp(), true)) AS paused_by"
    " FROM {schema}.runs r, {schema}.lanes l,"
    " (SELECT count(*) AS lanes_open, count(*) FILTER (WHERE lane < $2) AS lanes_before"
    "  FROM {schema}.lanes WHERE run_id = $1 AND state = 'open') crew"
    " WHERE r.id = $1 AND r.active AND l.run_id = $1 AND l.lane = $2 AND l.seq = $3 AND l.state = 'open'"
    " FOR NO KEY UPDATE OF l";

static bool settle(struct work *work, enum step_outcome outcome, const char *reason) {
    work->step = (struct step){.outcome = outcome, .reason = reason};
    work->settled = true;
    return false;
}

static bool settle_stale(struct work *work) {
    return settle(work, STEP_STALE, "the lane has moved on, or its run has ended");
}

// Nothing can be recorded about a lane that cannot be read, so any other fault counts as an outage.
static bool settle_unread(struct work *work) {
    const struct error *error = &work->scope->error;
    if (text_equal(error->sqlstate, "42P01") || text_equal(error->sqlstate, "3F000"))
        return settle_stale(work);
    if (!text_equal(error->sqlstate, "55P03") && !text_equal(error->sqlstate, "40001"))
        return settle(work, STEP_OUTAGE, error->message);
    // Another holds the lane or has just written it, and may not have used this turn up.
    settle(work, STEP_MOVED, NULL);
    work_repeat(work, FENCE_WAIT_MS);
    return false;
}

bool work_enter(struct work *work, struct transaction transaction) {
    struct scope *scope = work->scope;
    const struct turn *turn = work->turn;
    transaction.lock_timeout_ms = FENCE_WAIT_MS;
    pg_begin(scope, work->pg, transaction);
    const struct rows *rows = pg_later(scope, work->pg, fence_sql, turn->run, sql_integer(scope, turn->lane),
                                       sql_integer(scope, turn->seq));
    work->replicas = lag_ask(scope, work->pg);
    if (!pg_flush(scope, work->pg))
        return settle_unread(work);
    if (!rows->count)
        return settle_stale(work);
    if (!run_from_row(scope, rows, &work->run))
        return settle(work, STEP_ABSENT, scope->error.message);
    work->lane = lane_from_row(scope, rows, 0);
    work->lanes_open = rows_integer(rows, 0, "lanes_open");
    work->crowded = rows_integer(rows, 0, "lanes_before") >= work->run.settings.lanes;
    work->paused_by = rows_text(rows, 0, "paused_by");
    return true;
}

bool work_lock_run(struct work *work) {
    pg_limit(work->scope, work->pg, (struct transaction){.lock_timeout_ms = RUN_WAIT_MS});
    if (!run_lock(work->scope, work->pg, work->run.id, &work->run))
        return settle_unread(work);
    return work->run.active || settle_stale(work);
}

void work_limit(const struct work *work, int64_t timeout_ms) {
    struct transaction limits = batch_transaction(&work->run.plan, &work->run.settings);
    limits.statement_timeout_ms = timeout_ms;
    pg_limit(work->scope, work->pg, limits);
}

struct batch *work_new_batch(struct work *work) {
    struct batch *batch = scope_alloc(work->scope, sizeof *batch);
    *batch = (struct batch){.scope = work->scope,
                            .pg = work->pg,
                            .plan = &work->run.plan,
                            .settings = &work->run.settings,
                            .jobs_folder = work->jobs_folder,
                            .phase = work->run.phase,
                            .tenant = work->lane.tenant_row};
    return batch;
}

struct walk work_walk(const struct work *work) {
    return walk_of(work->scope, work->pg, &work->run.plan, work->run.phase, work->lane.tenant_row);
}

bool work_commit(struct work *work, bool with_crew) {
    struct lane *lane = &work->lane;
    // A tenant that must wait goes to the back of the line.
    if (with_crew && lane->tenant && lane->hold && lane->wait_ms)
        lane->state = "pending";
    lane_save(work->scope, work->pg, &work->run, lane);
    if (work->run.active && text_equal(lane->state, "open"))
        lane_add_turn(work->scope, &work->run, lane, &work->step.next);
    if (work->run.active && with_crew && !crew_fill(work->scope, work->pg, &work->run, &work->step.next))
        return false;
    return pg_commit(work->scope, work->pg);
}

void work_repeat(struct work *work, int64_t wait_ms) {
    struct turns *next = &work->step.next;
    *next = (struct turns){0};
    *SCOPE_PUSH(work->scope, next->items, next->count) = *work->turn;
    next->items->queue = work->run.settings.queue ? work->run.settings.queue : work->turn->queue;
    next->items->delay_ms = wait_ms < LANE_POLL_MS ? wait_ms : LANE_POLL_MS;
}
