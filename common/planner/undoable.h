// Works out what @undo must keep, and refuses a job whose changes could not all be taken back.
#pragma once

#include "planner/batched.h"

bool undoable_resolve(const struct batched *job);
// Before an undo: a trigger may have been added since the run was planned.
bool undoable_check_triggers(struct scope *scope, struct pg *pg, const struct plan *plan);
