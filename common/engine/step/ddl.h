// What the steps of a migration file share. Each of these may end the turn, and then sets `*ended`.
#pragma once

#include "engine/hold.h"

// Works off the logs of what is kept in step. The turn ends if much is left.
bool ddl_catch_up(struct fence *fence, struct turn_result *result, bool *ended);
// Runs `ddl` in a new transaction of the fence's, with the run locked. The turn ends if it has to give way.
bool ddl_attempt(struct fence *fence, const struct plan_ddl *ddl, struct turn_result *result, bool *ended);
// Notes that the step has left a trace, which a cancel must take back, and commits.
bool ddl_commit_begun(struct fence *fence, struct turn_result *result);
