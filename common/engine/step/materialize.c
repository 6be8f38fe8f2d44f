// Computes a step's parts in one snapshot, and stores them.
#include "engine/step/step.h"
#include "engine/step/storing.h"
#include "render/stored_parts.h"

// Some may be left of an attempt that a crash has spoilt.
static bool compute_parts(struct fence *fence, json_t *unsaved) {
    stored_parts_drop(fence->scope, fence->pg, &fence->run.plan);
    return stored_parts_stage(fence->scope, fence->pg, &fence->run.plan, unsaved);
}

// The tables of the last round are used again, as a backup would keep them from being dropped. They hold only
// rows that the application has written during that round.
static bool compute_round_again(struct fence *fence, json_t *unsaved) {
    (void)unsaved;
    return stored_parts_refill(fence->scope, fence->pg, &fence->run.plan);
}

// The step ends in a later turn than it stores, as that snapshot could not write a run's row that has
// changed.
bool materialize_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    (void)batch;
    struct lane *lane = &fence->lane;
    bool missing; // as `retry --reload` has dropped them
    if (!stored_parts_find_missing(fence->scope, fence->pg, &fence->run.plan, &missing))
        return false;
    lane->scan.staged &= !missing;
    storing_reader *compute = fence->run.plan.step.again && !missing ? compute_round_again : compute_parts;
    if (!storing_is_done(lane))
        return storing_turn(fence, (struct transaction){.repeatable_read = true}, compute, result);
    lane->scan.staged = false;
    return fence_renew(fence, (struct transaction){0}) && step_finish(fence, result);
}
