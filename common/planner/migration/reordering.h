// Refuses a file in which a statement would mean something else once the stages have parted it from its
// neighbours.
#pragma once

#include "planner/migration/model.h"

// Once it is known what is early, and what is kept in step.
bool reordering_check(struct migration *migration);
