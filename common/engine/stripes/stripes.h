// Decides whether a lane's next window is taken in stripes. docs/architecture.md says why they pay.
#pragma once

#include "store/lanes.h"

// Whether the job and its settings allow them at all.
bool stripes_possible(const struct run *run);
// After each batch. A window's first stripe is as slow as plain batches, and the later ones are several
// times faster, so the pace keeps a limit for each.
void stripes_keep_limits(struct pace *pace, const struct window *window);
// The rows of a batch in one of those later stripes.
int64_t stripes_batch_size(const struct pace *pace, const struct settings *settings);
// Notes in the pace how a finished window went.
void stripes_learn(struct pace *pace, const struct window *window);
// Whether enough rows change, and few enough of them in place, by what the pace has noted.
bool stripes_could_pay(const struct pace *pace);
// Sets `*advice` to what keeps updates of these columns from being heap-only, or to NULL.
bool stripes_find_obstacle(struct scope *scope, struct pg *pg, const char *table, struct strings assigned,
                           const char **advice);
// Sets the new window's `modulus` and `hashed`, and the run's advice. With `wanted` false, only the advice.
bool stripes_choose(struct scope *scope, struct pg *pg, const struct run *run, const struct pace *pace,
                    bool wanted, struct window *window);
