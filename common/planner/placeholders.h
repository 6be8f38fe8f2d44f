// Checks that each placeholder stands for something. Part of resolve_plan.
#pragma once

#include "planner/planning.h"

// One section, by what the plan knows so far.
bool placeholders_check(struct scope *scope, const struct plan *plan, enum section section);
// Sets the plan's `inputs`, and checks all sections.
bool placeholders_resolve(const struct planning *planning, struct plan *plan);
// Whether a statement of a query job refers to the batch's rows.
bool placeholders_use_rows(const struct plan *plan, const struct statement *statement);
