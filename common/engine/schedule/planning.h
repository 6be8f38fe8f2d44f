// The first turn of a run that backfill.enqueue has recorded: it makes the run's plan.
#pragma once

#include "engine/fence.h"

// A job that is wrong is ERROR_FATAL.
bool planning_turn(struct fence *fence, struct turns *next);
