// Keeps as many lanes of a run open as it can use.
#pragma once

#include "store/lanes.h"

// With the run's row locked. Opens lanes up to the `lanes` setting, and adds their turns: those that wait,
// then fresh ones while the scan has keys to hand out. If none is open even then, it opens one with no
// tenant, to see what comes next.
bool lane_pool_fill(struct scope *scope, struct pg *pg, const struct run *run, struct turns *turns);
