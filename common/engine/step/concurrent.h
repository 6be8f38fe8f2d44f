// Concurrent steps: one long statement each, which blocks nobody and runs outside the fence. `indexes
// rebuild` puts them around a walk. They are not in the run's list, as that setting may change in mid-run,
// and as a dropped index is a debt: it is stored first, and paid however the run ends.
//
// A run that owes an index does not end: run_end only notes how it is to end, and its lanes take these turns.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

// Whether an index is to be built again, and whether one is to be dropped before the walk goes on.
bool concurrent_is_owed(const struct run *run);
bool concurrent_is_due(const struct fence *fence);
// Takes the turn, with the fence entered. One move on one index, which may take hours and holds no lock of
// ours.
bool concurrent_turn(struct fence *fence, struct turn_result *result);
