// The beginning and the end of a phase, and of each round of @catch-up in it.
#pragma once

#include "engine/work.h"

bool phase_needs_preparing(const struct work *work);
// Does what is done once: the snapshot, the tenants' lanes, the total and the waterline. That can take long,
// so it locks the run only at its end.
bool phase_prepare(struct work *work);

// For the last open lane, with the run locked: begins the next round or phase, or ends the run.
bool phase_conclude(struct work *work);

// Whether @catch-up has another round to go, and its beginning, which needs the run locked.
bool phase_has_next_round(const struct run *run);
bool phase_begin_round(struct work *work);

// After a waterline has been taken under @catch-up, has the lane wait a moment, in which rows with lower keys
// that were being inserted can commit. False if the job has no need.
bool phase_let_settle(struct work *work);
