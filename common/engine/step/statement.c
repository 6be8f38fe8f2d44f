// Statements that run whole, in one short transaction that also ends their step.
#include "batch/locking.h"
#include "batch/table_swaps.h"
#include "engine/isolation.h"
#include "engine/step/step.h"
#include "util/clock.h"

bool statement_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    struct lane *lane = &fence->lane;
    struct transaction isolation;
    if (!isolation_enter(fence, &isolation))
        return false;
    fence_open_batch(fence, batch);
    batch->limit = 1; // so that a conflict is met as one on a single row is
    int64_t start_us = clock_us();
    if ((!isolation.repeatable_read && !locking_secure(batch)) || !batch->pair->update(batch))
        return false;
    pg_check_constraints(fence->scope, fence->pg);
    pg_leave_job_session(fence->scope, fence->pg);
    table_swaps_check(fence->scope, fence->pg, batch->plan);
    if (!pg_flush(fence->scope, fence->pg))
        return false;
    lane->added =
        (struct tally){.changed = batch->changed, .batches = 1, .batch_ms = clock_ms_since(start_us)};
    turn_result_report(result, &lane->added);
    return step_finish(fence, result);
}
