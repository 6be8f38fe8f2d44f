// Decides whether a lane's next window is taken in stripes. docs/architecture.md says why they pay.
#pragma once

#include "batch/batch.h"
#include "store/lanes.h"
#include "window/geometry.h"

// Whether the job and its settings allow them at all.
bool stripes_possible(const struct run *run);
// Whether enough rows change, and few enough of them in place, by what the pace has noted.
bool stripes_could_pay(const struct pace *pace);
// Sets `*advice` to what keeps updates of these columns from being heap-only, or to NULL.
bool stripes_find_obstacle(struct scope *scope, struct pg *pg, const char *table, struct strings assigned,
                           const char **advice);

// After each batch, once the window has moved on.
void stripes_learn_batch(struct pace *pace, const struct window *window, const struct batch *batch,
                         double ms);
// Notes in the pace how a finished window went.
void stripes_learn_window(struct pace *pace, const struct window *window);

struct stripes_choice {
    struct geometry geometry;
    bool hashed, indexed; // as in struct window
    const char *advice;   // why not, if the user can do something about it
};

// For a window from the start of `range`, of at most about `fair_rows`. With none, it only finds the advice.
bool stripes_choose(const struct batch *batch, const struct range *range, int64_t fair_rows,
                    struct pace *pace, struct stripes_choice *out);
