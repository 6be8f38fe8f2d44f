// Leave to complete a migration that could break old code.
#pragma once

#include "store/runs.h"

// For good.
bool completion_give(struct scope *scope, struct pg *pg, const char *run);
// For a few seconds, by one who follows the run: a deploy that has been broken off must not complete it
// later.
bool completion_lend(struct scope *scope, struct pg *pg, const char *run);
bool completion_is_allowed(struct scope *scope, struct pg *pg, const struct run *run, bool *allowed);
// With the next round trip, in the transaction that completes the run: earlier runs go on counting, though a
// type change swaps the columns that they wrote.
void completion_keep_earlier_runs(struct scope *scope, struct pg *pg, const char *run);
