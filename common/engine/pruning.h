// Keeps a lane from coming back to a slice before PostgreSQL can prune what the last stripe left there. It
// can once every transaction that overlapped that stripe has ended. A short wait costs less than updates that
// are not heap-only.
#pragma once

#include "engine/work.h"

// Before a batch. Sets `*early` if the lane should wait.
bool pruning_check(struct work *work, bool *early);
// After it, and before the window moves on.
void pruning_note_visit(struct work *work);
