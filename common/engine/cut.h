// Cuts a lane's next window from a course. As every lane takes its windows from the one frontier, by counting
// rows, none is left with most of the work however the keys are spread.
#pragma once

#include "engine/work.h"

// Leaves the lane without a window if the course has nothing left.
bool cut_window(struct work *work, struct course *course);
