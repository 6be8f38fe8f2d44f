// Completes the plan of a job with :batch or @query, of a C job, or of one step of a plain job.
#pragma once

#include "planner/planning.h"

// The plan has its session and its arguments, and its job has those pasted in. A bad job is ERROR_USAGE.
bool resolve_plan(const struct planning *planning, struct plan *plan);
// Reads the row of @derive, and pastes its columns into the job.
bool resolve_derive(const struct planning *planning, struct plan *plan);
