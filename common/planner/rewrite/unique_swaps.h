// Unique values that the rows of one UPDATE may take from each other, as in `SET place = place - 1`.
#pragma once

#include "planner/rewrite/matches.h"

// Sets the change's `swapped`. False if it has refused the job.
bool unique_swaps_find(struct compiler *compiler, const struct draft *draft, struct row_change *change);
// Refuses an ON CONFLICT DO UPDATE that sets columns of a deferrable constraint.
bool unique_swaps_check_upsert(struct compiler *compiler, const struct table *table, struct strings assigned);
// An expression for each value of a row's entry in the index, before the change or after it. They are NULL
// where a partial index leaves the row out.
struct strings unique_swaps_entry(struct scope *scope, const struct draft *draft,
                                  const struct row_change *change, const struct index *index, bool after);
