// Chooses the shape of a lane's next window. As every lane takes its windows from the one frontier, by
// counting rows, none is left with most of the work however the keys are spread.
#pragma once

#include "store/lanes.h"

// Sets the stripes of `window`, and the slices that it should get. `remaining` is about how many rows the
// scan has left, and `rows_held` what its other lanes have yet to do in their windows.
bool layout_choose(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane,
                   int64_t remaining, int64_t rows_held, struct window *window, struct layout *out);
