// The `steps` of a run's report, in words.
#pragma once

#include "util/text.h"

// "step 2 of 3 (line 5, public.posts)"
const char *steps_name(struct scope *scope, const json_t *run, const json_t *step);
// "done, 1,200 rows changed, 3s"
const char *steps_outcome(struct scope *scope, const json_t *step);
// The step at which a run of several stands. NULL if it has only one, has not begun, or has done all.
const json_t *steps_current(const json_t *run);
// Whether rows were skipped before its last step, so that a retry cannot reach them.
bool steps_skipped_early(const json_t *run);
// Whether the run is that of a file which changes the schema, or has @sync.
bool steps_are_of_migration(const json_t *run);
