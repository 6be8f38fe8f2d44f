// What must hold before a lane may work: pauses, rests, the calendar, throttles, @ready and pruning.
#pragma once

#include "engine/work.h"

// False with the work's `hold` set, or with an error.
bool gate_pass(struct work *work);
