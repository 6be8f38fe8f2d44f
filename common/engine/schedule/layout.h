// Cuts a lane's next window. As every lane takes its windows from the one frontier, by counting rows, none is
// left with most of the work however the keys are spread.
#pragma once

#include "engine/fence.h"

// Sets the stripes and slices of `window`, moves the scan past them, and brings the run's advice up to date.
// `rows_held` is what the scan's other lanes have yet to do in their windows.
bool layout_cut_window(struct fence *fence, struct scan *scan, int64_t rows_held, struct window *window);
