// Cuts one statement into batches, whatever its kind.
#pragma once

#include "planner/rewrite/draft.h"

// Confines the draft's first write, or its SELECT.
bool confine_draft(struct compiler *compiler, struct draft *draft);
// A statement whose rows are named one by one is better run whole than by a walk of its table.
void confine_skip_walk(struct compiler *compiler, struct draft *draft);
