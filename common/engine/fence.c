#include "engine/fence.h"

#include "engine/schedule/lane_pool.h"
#include "engine/seat.h"
#include "plan/fingerprint.h"
#include "store/lane_plans.h"
#include "store/schema.h"
#include "util/clock.h"

enum {
    RUN_WAIT_MS = 5000,
    SEAT_TRIES = 50,
    SEAT_WAIT_MS = 20,
};

#define LOCK_LANE                                                                                              \
    " WHERE r.id = $1 AND r.active AND l.run_id = $1 AND l.lane = $2 AND l.next_seq = $3 AND l.state = 'open'" \
    " FOR NO KEY UPDATE OF l"

#define FINGERPRINT "CASE WHEN l.plan IS NULL THEN r.fingerprint ELSE l.fingerprint END"

#define TABLES_CHANGED                                                                                       \
    FINGERPRINT "->>'digest' IS DISTINCT FROM " FINGERPRINT_DIGEST("(" FINGERPRINT "->>'oids')::oid[]")

static const char enter_sql[] =
    "SELECT " RUN_COLUMNS ", " LANE_COLUMNS ", " LANE_PLAN_COLUMN ", pool.*,"
    " " TABLES_CHANGED " AS tables_changed,"
    " (SELECT max(version) FROM {schema}.schema_version) AS schema_version,"
    " (SELECT min(flag) FROM {schema}.pauses WHERE flag IN ('paused', 'paused:' || r.job, 'paused-run:' || r.id)"
    "  AND coalesce(until > clock_timestamp(), true)) AS paused_by"
    " FROM {schema}.runs r, {schema}.lanes l,"
    " (SELECT count(*) AS lanes_open, count(*) FILTER (WHERE lane < $2) AS lanes_before,"
    "  count(*) FILTER (WHERE lane <> $2 AND hold = 'waiting' AND reason IS NULL) AS others_resting,"
    "  bool_or(lane <> $2 AND hold IS NULL) AS another_moves"
    "  FROM {schema}.lanes WHERE run_id = $1 AND state = 'open') pool" LOCK_LANE;

static const char renew_sql[] = "SELECT FROM {schema}.runs r, {schema}.lanes l" LOCK_LANE;

static bool fail_stale(struct scope *scope) {
    return scope_fail(scope, ERROR_STALE, "the lane has moved on, or its run has ended");
}

// Nothing can be recorded about a lane that cannot be read, so any other fault counts as an outage.
static bool fail_unread(struct scope *scope) {
    struct error *error = &scope->error;
    if (text_equal(error->sqlstate, "42P01") || text_equal(error->sqlstate, "3F000"))
        return fail_stale(scope);
    error->kind = ERROR_OUTAGE;
    if (text_equal(error->sqlstate, "55P03") || text_equal(error->sqlstate, "40001"))
        error->kind = ERROR_BUSY;
    return false;
}

static bool lock_lane(const struct fence *fence, struct transaction transaction, const char *sql,
                      const struct rows **rows, const struct rows **seat) {
    struct scope *scope = fence->scope;
    const struct turn *turn = fence->turn;
    transaction.lock_timeout_ms = FENCE_WAIT_MS;
    pg_begin(scope, fence->pg, transaction);
    if (transaction.locked_tables && !pg_flush(scope, fence->pg))
        return false;
    *seat = seat_take(scope, fence->pg);
    *rows = pg_query(scope, fence->pg, sql, turn->run, sql_integer(scope, turn->lane),
                     sql_integer(scope, turn->seq));
    if (!*rows)
        return fail_unread(scope);
    return (*rows)->count || fail_stale(scope);
}

bool fence_enter(struct fence *fence, struct transaction transaction) {
    struct scope *scope = fence->scope;
    const struct rows *rows, *seat;
    if (!lock_lane(fence, transaction, enter_sql, &rows, &seat))
        return false;
    if (!schema_check_version(scope, fence->pg, (size_t)rows_integer(rows, 0, "schema_version")) ||
        !run_from_row(scope, rows, &fence->run) ||
        !lane_plan_load(scope, rows_json(scope, rows, 0, "own_plan"), &fence->run)) {
        scope->error.kind = ERROR_ABSENT;
        return false;
    }
    fence->lane = lane_from_row(scope, rows, 0);
    fence->lanes_resting = rows_integer(rows, 0, "others_resting");
    fence->lanes_at_work = rows_integer(rows, 0, "lanes_open") - fence->lanes_resting;
    int64_t lanes_before = rows_integer(rows, 0, "lanes_before");
    fence->second_lane = rows_flag(rows, 0, "another_moves") && (fence->lane.hold || lanes_before);
    fence->crowded = lanes_before >= fence->run.settings.lanes;
    fence->tables_changed = rows_flag(rows, 0, "tables_changed");
    fence->paused_by = rows_text(rows, 0, "paused_by");
    fence->spare_seats = seat_count_spare(seat, &fence->run.settings);
    return true;
}

bool fence_renew(struct fence *fence, struct transaction transaction) {
    const struct rows *rows, *seat;
    pg_rollback(fence->scope, fence->pg);
    if (!lock_lane(fence, transaction, renew_sql, &rows, &seat))
        return false;
    fence->spare_seats = seat_count_spare(seat, &fence->run.settings);
    return true;
}

// In the end it goes on without a seat: what a @command has done must not be thrown away.
bool fence_renew_for_job(struct fence *fence, struct transaction transaction) {
    for (int tries = 1;; tries++) {
        if (!fence_renew(fence, transaction))
            return false;
        if (fence->spare_seats >= 0 || tries == SEAT_TRIES)
            break;
        pg_rollback(fence->scope, fence->pg);
        clock_sleep_ms(SEAT_WAIT_MS);
    }
    pg_limit(fence->scope, fence->pg, batch_transaction(&fence->run.plan, &fence->run.settings));
    return true;
}

bool fence_lock_run(struct fence *fence) {
    pg_limit(fence->scope, fence->pg, (struct transaction){.lock_timeout_ms = RUN_WAIT_MS});
    if (!run_lock_again(fence->scope, fence->pg, &fence->run))
        return fail_unread(fence->scope);
    return fence->run.active || fail_stale(fence->scope);
}

const struct source *fence_open_batch(struct fence *fence, struct batch *batch) {
    *batch = (struct batch){.scope = fence->scope,
                            .pg = fence->pg,
                            .plan = &fence->run.plan,
                            .settings = &fence->run.settings,
                            .jobs_folder = fence->jobs_folder,
                            .phase = fence->run.phase,
                            .tenant = fence->lane.tenant_row};
    return source_open(batch);
}

static void save_lane(struct fence *fence, struct turns *next) {
    lane_save(fence->scope, fence->pg, &fence->run, &fence->lane);
    if (fence->run.active && fence->lane.state == LANE_OPEN)
        lane_add_turn(fence->scope, &fence->run, &fence->lane, next);
}

bool fence_commit(struct fence *fence, struct turns *next) {
    save_lane(fence, next);
    return pg_commit(fence->scope, fence->pg);
}

bool fence_commit_and_refill(struct fence *fence, struct turns *next) {
    struct lane *lane = &fence->lane;
    // A tenant that must wait goes to the back of the line.
    if (lane->tenant && lane->hold && lane->wait_ms)
        lane->state = LANE_PENDING;
    save_lane(fence, next);
    if (fence->run.active && !lane_pool_fill(fence->scope, fence->pg, &fence->run, next))
        return false;
    return pg_commit(fence->scope, fence->pg);
}

struct turns fence_repeat(const struct fence *fence, int64_t wait_ms) {
    struct turn turn = *fence->turn;
    turn.delay_ms = lane_delay_ms(wait_ms);
    if (fence->run.settings.queue)
        turn.queue = fence->run.settings.queue;
    struct turns turns = {0};
    *SCOPE_PUSH(fence->scope, turns.items, turns.count) = turn;
    return turns;
}
