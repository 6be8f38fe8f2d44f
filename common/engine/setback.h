// Decides what follows a turn that did not commit: wait, give way, narrow down, skip, try again or fail.
// No other place makes that choice.
#pragma once

#include "engine/work.h"

// Rolls back, records what has to be, and completes the work's `step`.
void setback_settle(struct work *work);
