// Carries out what the policy chooses for a turn that did not commit, and records it.
#pragma once

#include "engine/fence.h"
#include "engine/result.h"

// Rolls back, and completes `result` from the scope's error. `batch` is all zero if none had begun.
void recovery_respond(struct fence *fence, const struct batch *batch, struct turn_result *result);
