// Works out how far each statement of the update can reach, and refuses those that could not be kept to
// "each row once". Part of resolve_plan.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Completes the plan's `actions`, and sets `assigned` and what it knows of tenancy.
bool reach_resolve(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings);
