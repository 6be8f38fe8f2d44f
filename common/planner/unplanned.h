// Runs that were recorded without a plan: by backfill.enqueue, or by accepting a job that never started.
#pragma once

#include "store/runs.h"

// Plans its job in the session that recorded it, within an open transaction, and completes its
// `given_settings`. A bad job is ERROR_USAGE.
bool unplanned_resolve(struct scope *scope, struct pg *pg, const struct run *run, struct plan *out);

// Gives such a run, in memory only, the plan that it would have ended with. Any other run is left as it is.
// It is a transaction of its own.
bool unplanned_complete(struct scope *scope, struct pg *pg, struct run *run);
