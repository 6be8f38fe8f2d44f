#include "engine/step/storing.h"

#include "batch/table_swaps.h"
#include "engine/watch.h"
#include "plan/run_table.h"
#include "plan/staging.h"

bool storing_is_done(const struct lane *lane) {
    return lane->scan.staged && !json_array_size(lane->scan.unsaved);
}

static bool commit(struct fence *fence, json_t *unsaved, struct turn_result *result) {
    struct lane *lane = &fence->lane;
    lane->scan.staged = unsaved != NULL;
    lane->scan.unsaved = json_array_size(unsaved) ? unsaved : NULL;
    lane->attempt = 0;
    lane_set_hold(lane, HOLD_NONE, staging_describe(fence->scope, unsaved), 0);
    return fence_commit(fence, &result->next);
}

bool storing_commit(struct fence *fence, json_t *unsaved, struct turn_result *result) {
    pg_leave_job_session(fence->scope, fence->pg);
    run_tables_secure(fence->scope, fence->pg, fence->run.id);
    return commit(fence, unsaved, result);
}

// The lane is not saved, as the failure is yet to be recorded. Its next turn finds the rows lost.
static void make_room(struct fence *fence) {
    struct scope *scope = fence->scope;
    struct error lack = scope->error;
    pg_end(scope, fence->pg,
           fence_renew(fence, (struct transaction){0}) &&
               staging_abandon(scope, fence->pg, &fence->run.plan, fence->lane.scan.unsaved));
    scope->error = lack;
}

bool storing_save_turn(struct fence *fence, struct turn_result *result) {
    struct scope *scope = fence->scope;
    const struct run *run = &fence->run;
    json_t *unsaved = scope_json(scope, json_deep_copy(fence->lane.scan.unsaved));
    struct transaction limits = batch_long_transaction(&run->plan, &run->settings);
    limits.session = NULL;
    if (!fence_renew(fence, (struct transaction){0}))
        return false;
    pg_limit(scope, fence->pg, limits);
    bool lost = false;
    struct watch *watch = watch_begin(fence, staging_describe(scope, unsaved));
    if (!watch || !watch_end(watch, staging_advance(scope, fence->pg, unsaved, &lost))) {
        if (error_is_lack_of_space(&scope->error))
            make_room(fence);
        return false;
    }
    if (lost)
        return staging_abandon(scope, fence->pg, &run->plan, unsaved) && commit(fence, NULL, result);
    return commit(fence, unsaved, result);
}

bool storing_turn(struct fence *fence, struct transaction isolation, storing_reader *read,
                  struct turn_result *result) {
    struct scope *scope = fence->scope;
    if (fence->lane.scan.staged)
        return storing_save_turn(fence, result);
    if (!fence_renew(fence, isolation))
        return false;
    pg_limit(scope, fence->pg, batch_long_transaction(&fence->run.plan, &fence->run.settings));
    json_t *unsaved = scope_json(scope, json_array());
    struct watch *watch = watch_begin(fence, "computing the rows that it stores");
    if (!watch || !watch_end(watch, read(fence, unsaved)))
        return false;
    pg_leave_job_session(scope, fence->pg);
    table_swaps_check(scope, fence->pg, &(struct plan){0});
    return storing_commit(fence, unsaved, result);
}
