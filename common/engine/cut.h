// Cuts a lane's next window from a course. As every lane takes its windows from the one frontier, by counting
// rows, none is left with most of the work however the keys are spread.
#pragma once

#include "engine/work.h"

// Leaves the lane without a window if the course has nothing left. `rows_held` is what the course's other
// lanes have yet to do in their windows.
bool cut_window(struct work *work, struct course *course, int64_t rows_held);
