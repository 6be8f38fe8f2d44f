// Asks the planner about a job's statements. Part of resolve_plan.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Whether PostgreSQL would take each statement, from this role.
bool explain_check(struct scope *scope, struct pg *pg, const struct plan *plan);
// Warns if finding the next batch would read or sort everything.
bool explain_warn(struct scope *scope, struct pg *pg, const struct plan *plan, struct strings *warnings);
