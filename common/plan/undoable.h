// Works out what @undo must keep, and refuses a job whose changes could not be taken back. Part of
// resolve_plan.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

bool undoable_resolve(struct scope *scope, struct pg *pg, struct plan *plan);
