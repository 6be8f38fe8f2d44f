// Turns that make a plan: the first of a run that backfill.enqueue has recorded, and the first of a schema's
// lane under @schemas.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

bool planning_is_due(const struct fence *fence);
// A job that is wrong is ERROR_FATAL.
bool planning_turn(struct fence *fence, struct turn_result *result);
