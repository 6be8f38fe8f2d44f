// Computes a step's parts in one snapshot, and stores them.
#include "batch/table_swaps.h"
#include "engine/step/step.h"
#include "engine/watch.h"
#include "plan/run_table.h"
#include "render/stored_parts.h"

static bool store(struct fence *fence, struct turn_result *result) {
    const struct run *run = &fence->run;
    if (!fence_renew(fence, (struct transaction){.repeatable_read = true}))
        return false;
    pg_limit(fence->scope, fence->pg, batch_long_transaction(&run->plan, &run->settings));
    struct watch *watch = watch_begin(fence, "computing the rows that it stores");
    if (!watch || !watch_end(watch, stored_parts_fill(fence->scope, fence->pg, &run->plan)))
        return false;
    pg_leave_job_session(fence->scope, fence->pg);
    run_tables_secure(fence->scope, fence->pg, run->id);
    table_swaps_check(fence->scope, fence->pg, &(struct plan){0});
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return fence_commit(fence, &result->next);
}

// The step ends in a later turn than it stores, as that snapshot could not write a run's row that has
// changed.
bool materialize_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    (void)batch;
    bool missing;
    if (!stored_parts_find_missing(fence->scope, fence->pg, &fence->run.plan, &missing))
        return false;
    if (missing)
        return store(fence, result);
    return fence_renew(fence, (struct transaction){0}) && step_finish(fence, result);
}
