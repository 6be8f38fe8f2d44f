// Whether it is time for a run: `at`, @after and `window`.
#pragma once

#include "store/lanes.h"

// Sets `*reason` to what the run is waiting for, or to NULL.
bool calendar_check(struct scope *scope, struct pg *pg, const struct run *run, const char **reason);
// The same in a lane's turn, at REPEATABLE READ. A run that has not begun is to be parked while it waits.
bool calendar_check_lane(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane,
                         const char **reason);
