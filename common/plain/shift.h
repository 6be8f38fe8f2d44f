// Unique values that the rows of one UPDATE may take from each other, as in `SET place = place - 1`.
#pragma once

#include "plain/matches.h"

// Sets the change's `shifted`. False if it has refused the job.
bool shift_find(struct compiler *compiler, const struct draft *draft, struct change *change);
// An expression for each value of a row's entry in the index, before the change or after it. They are NULL
// where a partial index leaves the row out.
struct strings shift_entry(struct scope *scope, const struct draft *draft, const struct change *change,
                           const struct index *index, bool after);
