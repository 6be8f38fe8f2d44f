// Statements that only touch the catalog. They are tried until they get through.
#include "engine/step/ddl.h"

#include "engine/brief.h"
#include "engine/step/step.h"
#include "store/completion.h"
#include "util/clock.h"

enum {
    LITTLE_WORK = 200,
    FIRST_REST_MS = 500,
    LONGEST_REST_MS = 15000,
};

// Each unit has a transaction of its own, so that its rows are not locked while the next reads a table.
bool ddl_catch_up(struct fence *fence, struct turn_result *result, bool *ended) {
    struct scope *scope = fence->scope;
    struct strings calls = fence->run.plan.step.ddl.catch_up;
    *ended = false;
    for (size_t i = 0; i < calls.count; i++) {
        if (!fence_renew(fence, (struct transaction){0}))
            return false;
        pg_limit(scope, fence->pg, batch_long_transaction(&fence->run.plan, &fence->run.settings));
        const struct rows *work = pg_run(scope, fence->pg, sql_new(scope, "%s AS work", calls.items[i]));
        if (!work || !pg_commit(scope, fence->pg))
            return false;
        *ended |= rows_integer(work, 0, "work") > LITTLE_WORK;
    }
    if (!*ended)
        return true;
    fence->lane.attempt = 0;
    lane_set_hold(&fence->lane, HOLD_WAITING, "working off the application's changes", 0);
    return fence_renew(fence, (struct transaction){0}) && fence_commit(fence, &result->next);
}

// A step that never gets through must not cost the application much of its time.
static bool rest(struct fence *fence, const char *blocker, struct turn_result *result) {
    struct hold hold = hold_throttled(
        blocker
            ? blocker
            : "giving way: the step did not get through in the moment for which it may hold the application");
    hold.wait_ms = clock_backoff_ms(++fence->lane.pace.narrowing.conflicts, FIRST_REST_MS, LONGEST_REST_MS);
    scope_clear_error(fence->scope);
    hold_apply(hold, &fence->lane, result);
    return fence_renew(fence, (struct transaction){0}) && fence_commit(fence, &result->next);
}

// Each try has the application queue, so there is none while the transaction that foiled the last is open.
bool ddl_attempt(struct fence *fence, const struct plan_ddl *ddl, struct turn_result *result, bool *ended) {
    struct scope *scope = fence->scope;
    bool stays = false;
    const char *blocker =
        fence->lane.hold == HOLD_THROTTLED ? brief_find_blocker(scope, fence->pg, ddl, &stays) : NULL;
    *ended = true;
    if (stays && text_equal(blocker, fence->lane.reason))
        return hold_record(fence, hold_throttled(blocker), result);
    if (!fence_renew(fence, (struct transaction){0}) || !fence_lock_run(fence))
        return false;
    if (ddl->completes)
        completion_keep_earlier_runs(scope, fence->pg, fence->run.id);
    *ended = !brief_run(scope, fence->pg, &fence->run.plan, ddl);
    if (!*ended)
        return true;
    if (!brief_gave_way(scope))
        return plan_blame_line(scope, &fence->run.plan, (int)fence->run.plan.step.line);
    return rest(fence, brief_find_blocker(scope, fence->pg, ddl, &stays), result);
}

bool ddl_commit_begun(struct fence *fence, struct turn_result *result) {
    fence->run.scan.begun = true;
    run_save_scan(fence->scope, fence->pg, &fence->run);
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return fence_commit(fence, &result->next);
}

static bool wait_for_obstacle(struct fence *fence, struct turn_result *result, bool *ended) {
    const char *obstacle = fence->run.plan.step.ddl.obstacle;
    if (!obstacle)
        return true;
    const struct rows *reason =
        fence_renew(fence, (struct transaction){0}) ? pg_query(fence->scope, fence->pg, obstacle) : NULL;
    *ended = reason && reason->count;
    return *ended ? hold_record(fence, hold_waiting(rows_first(reason)), result) : reason != NULL;
}

// The step ends in a later turn, so that nothing else is done under its lock.
bool ddl_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    (void)batch;
    if (fence->run.scan.begun)
        return fence_renew(fence, (struct transaction){0}) && step_finish(fence, result);
    bool ended;
    if (!ddl_catch_up(fence, result, &ended) || (!ended && !wait_for_obstacle(fence, result, &ended)) ||
        (!ended && !ddl_attempt(fence, &fence->run.plan.step.ddl, result, &ended)))
        return false;
    return ended || ddl_commit_begun(fence, result);
}
