// The turns that make the key list of a walk in physical order (source/physical.h).
//
// The keys must be read in one snapshot. The fence's transaction exports it, and holds no lock on the table.
// A second connection reads a few pages at a time in that snapshot, and asks the gates in between. So no sort
// is larger than a piece, and DDL waits for one piece at most.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

// While the run's scan has `list_due`. If the list cannot be made, the walk goes by key.
bool key_listing_turn(struct fence *fence, struct turn_result *result);
