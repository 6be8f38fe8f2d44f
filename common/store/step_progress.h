// What a run records of its steps for `status`: when each ended, and which part of the progress bar it has.
// These write with the next round trip.
#pragma once

#include "store/lanes.h"

// The walk of the present step has begun, and its rows have been counted: see run_begin_phase.
void step_progress_begin(struct scope *scope, struct pg *pg, const struct run *run);
// The present step has ended in a turn of this lane, which is yet to be saved.
void step_progress_end(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane);
