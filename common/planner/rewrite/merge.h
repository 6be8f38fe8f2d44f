// Cuts a MERGE into batches by the rows of its source.
#pragma once

#include "planner/rewrite/draft.h"

bool merge_confine(struct compiler *compiler, struct draft *draft);
// A MERGE that has WHEN NOT MATCHED BY SOURCE as one or two that have not, and that are to see the same data.
// Gives none for any other statement.
struct strings merge_split(struct compiler *compiler, const struct draft *draft);
