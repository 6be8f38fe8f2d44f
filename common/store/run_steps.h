// The list of a migration's steps, which grows as the run goes.
#pragma once

#include "store/runs.h"

// `*out` has the whole list, with no job in any step. `*place` is that of the step in hand.
bool run_steps_read(struct scope *scope, struct pg *pg, const char *id, struct plan *out, size_t *place);
// With the run locked: puts the `steps` of `plan`, which are numbered from 0, in the place of the step in
// hand.
bool run_steps_replace(struct scope *scope, struct pg *pg, struct run *run, struct plan plan);
// For the scan that `run` had in hand, unless it has moved on. NULL also starts its rounds afresh.
void run_steps_note_failure(struct scope *scope, struct pg *pg, const struct run *run, const json_t *failure);
// All that was ours is gone from the user's tables, so the run cannot go on.
void run_steps_note_taken_back(struct scope *scope, struct pg *pg, const char *id);
