// Works out how far each statement can reach into the walked table, and so how each batch must watch it.
#pragma once

#include "planner/batched.h"

// Completes the plan's `actions`, and sets `assigned`. Refuses a write that could not be kept to "each row
// once".
bool reach_resolve(const struct batched *job);
