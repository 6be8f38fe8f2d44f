// `indexes rebuild`: the turns in which a run drops indexes before its walk, and builds them after it.
//
// A run that owes an index does not end: run_end only notes how it is to end, and its lanes take these turns.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

// Whether the lane's turn is one of these: before the gates, which must not keep indexes away, and after
// them.
bool rebuild_must_build(const struct run *run);
bool rebuild_must_drop(const struct fence *fence);
// Takes the turn, with the fence entered. One move on one index, which may take hours and holds no lock of
// ours.
bool rebuild_turn(struct fence *fence, struct turn_result *result);
