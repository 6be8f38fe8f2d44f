// Keeps the new values in step until the run may complete.
#include "engine/step/ddl.h"
#include "engine/step/step.h"
#include "store/completion.h"

bool wait_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    (void)batch;
    struct scope *scope = fence->scope;
    const struct run *run = &fence->run;
    bool ended;
    if (!ddl_catch_up(fence, result, &ended))
        return false;
    if (ended)
        return true;
    const char *danger = run->settings.manual_completion ? "the setting `complete` is manual" : NULL;
    if (run->plan.step.ddl.danger)
        danger = run->plan.step.ddl.danger;
    bool allowed = !danger;
    if (!fence_renew(fence, (struct transaction){0}) ||
        (danger && !completion_is_allowed(scope, fence->pg, run, &allowed)))
        return false;
    if (allowed)
        return step_finish(fence, result);
    struct hold hold =
        hold_waiting(scope_format(scope, "%s; when the application is ready, run `backfillctl complete %s`",
                                  danger, run->plan.job.name));
    if (!fence->lane.attempt)
        return hold_record(fence, hold, result);
    fence->lane.attempt = 0;
    hold_apply(hold, &fence->lane, result);
    return fence_commit(fence, &result->next);
}
