// Plans a migration's data statements, now that their columns are there, and puts their steps in its own
// place.
#include "planner/migration/fill.h"
#include "engine/step/step.h"
#include "plan/run_table.h"
#include "store/run_steps.h"

bool fill_turn(struct fence *fence, struct batch *batch, struct turn_result *result) {
    (void)batch;
    struct scope *scope = fence->scope;
    const struct run *run = &fence->run;
    struct plan fill;
    if (!fence_renew(fence, (struct transaction){0}) || !fence_lock_run(fence) ||
        !run_tables_drop_derived(scope, fence->pg, run->id))
        return false;
    if (!fill_resolve(scope, fence->pg, &run->plan, &run->plan.step.ddl, run->id, &run->settings, &fill)) {
        if (scope->error.kind == ERROR_USAGE)
            scope->error.kind = ERROR_FATAL;
        return false;
    }
    pg_leave_job_session(scope, fence->pg);
    for (size_t i = 0; i < fill.warnings.count; i++)
        indexes_add_warning(scope, fence->pg, run->id, fill.warnings.items[i]);
    lane_set_hold(&fence->lane, HOLD_NONE, NULL, 0);
    return run_steps_replace(scope, fence->pg, &fence->run, fill) && fence_commit(fence, &result->next);
}
