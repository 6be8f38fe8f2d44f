// Whether it is time for a run: `at`, @after and `window`.
#pragma once

#include "store/runs.h"

// Sets `*reason` to what the run is waiting for, or to NULL.
bool calendar_check(struct scope *scope, struct pg *pg, const struct run *run, const char **reason);
