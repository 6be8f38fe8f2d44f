// Decides whether a lane's next window is taken in stripes. docs/architecture.md says why they pay.
#pragma once

#include "engine/work.h"

// Whether the job and its settings allow them at all.
bool stripes_possible(const struct run *run);
// Notes in the pace how a finished window went.
void stripes_learn(struct pace *pace, const struct window *window);
// Sets the new window's `modulus` and `hashed`, and the run's advice. With `wanted` false, only the advice.
bool stripes_choose(struct work *work, bool wanted, struct window *window);
