// A lane's turn between windows: it gets the next one, gives up its place, or ends the phase.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

// Leaves the batch's transaction for one of its own, in which it sees what other lanes have just done.
bool schedule_turn(struct fence *fence, struct turn_result *result);
