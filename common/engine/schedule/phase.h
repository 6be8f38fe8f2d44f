// The beginning and the end of a phase, and of each round of @catch-up in it.
#pragma once

#include "engine/fence.h"

// Whether the phase has a lane for each tenant.
bool phase_lists_tenants(const struct run *run);

bool phase_walk_is_about_to_begin(const struct fence *fence);
// If a walk is about to begin, gives the planner the statistics that it lacks. That ends the transaction.
bool phase_inform_planner(struct fence *fence);

// Does what is done once, if that is due: the tenants' lanes, the total and the waterline.
// That can take long, so it locks the run only at its end. `*started` says that the run or its undo began.
bool phase_prepare(struct fence *fence, bool *started);

// With the run locked: fails if its tables are no longer what its finished batches have changed.
bool phase_check_tables(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane);

// For a tenant's lane whose scan has ended: closes it, or moves it on to the next step of its own plan.
bool phase_end_tenant(struct fence *fence);
// For the last open lane, with the run locked: moves on to the next step or phase, or ends the run in
// `*ended`.
bool phase_end(struct fence *fence, enum run_state *ended);

// Ends the run, and drops the tables that it has no more use for.
bool phase_end_run(struct scope *scope, struct pg *pg, struct run *run, struct ending ending);

// Whether @catch-up has another round to go, and its beginning, which needs the run locked.
bool phase_has_next_round(const struct run *run);
bool phase_begin_round(struct fence *fence);

// After a waterline has been taken under @catch-up, holds the lane for a moment, in which rows with lower
// keys that were being inserted can commit.
void phase_let_settle(struct scope *scope, const struct run *run, struct lane *lane);
