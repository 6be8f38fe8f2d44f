// A run is a list of steps, and each turn of a lane works on the one in hand. Each kind has a file here.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

// Each takes a turn, with the fence entered and the gates passed. `batch` tells recovery what had been tried.
bool walk_turn(struct fence *fence, struct batch *batch, struct turn_result *result);
bool materialize_turn(struct fence *fence, struct batch *batch, struct turn_result *result);
bool statement_turn(struct fence *fence, struct batch *batch, struct turn_result *result);
bool ddl_turn(struct fence *fence, struct batch *batch, struct turn_result *result);
bool scan_turn(struct fence *fence, struct batch *batch, struct turn_result *result);
bool fill_turn(struct fence *fence, struct batch *batch, struct turn_result *result);
bool wait_turn(struct fence *fence, struct batch *batch, struct turn_result *result);

// The turn of whichever kind is due.
bool step_take_turn(struct fence *fence, struct batch *batch, struct turn_result *result);
// Ends a step that has no rows to walk, and commits. The job's session must have been left.
bool step_finish(struct fence *fence, struct turn_result *result);
