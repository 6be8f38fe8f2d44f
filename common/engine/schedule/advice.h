// The run's advice: what slows it, where the user can do something about that.
#pragma once

#include "engine/fence.h"

// Whether the lane has begun or ceased to meet conflicts all the time. It may then be a long way from its
// next window, so it takes a turn for the advice alone.
bool advice_is_due(const struct lane *lane);
// With the run locked. Conflicts come before `other`, which may be NULL.
bool advice_save(struct fence *fence, const struct batch *batch, const char *other);
