// A run's own changes make autovacuum analyze its table. That rests between pages and holds one snapshot
// throughout, so for seconds no page can be pruned. An ANALYZE of ours ends it, and does its work without
// rests.
#pragma once

#include "engine/fence.h"

// Does nothing unless autovacuum is analyzing the run's table, and the role owns that. It may end the open
// transaction, whose writes are then lost.
bool autoanalyze_take_over(struct fence *fence);
