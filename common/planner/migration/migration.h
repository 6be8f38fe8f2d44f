// Plans a job that changes the schema, or has @sync. See model.h.
#pragma once

#include "planner/planning.h"

// Sets the plan's `steps`, its `notes` and the tables that it uses. The caller rolls back.
bool migration_resolve(const struct planning *planning, struct plan *plan);
