// Chooses the isolation level of a job's batches, from what the job and its tables' triggers do.
//
// REPEATABLE READ protects every write by itself, so it is the default. But code that takes a lock and then
// reads is right only at READ COMMITTED, and a batch there is safe only if it first locks what it writes.
#pragma once

#include "planner/batched.h"

// For a resolved plan. Sets its `level`, `lockable`, `code_tables` and `names_all_tables`, and perhaps
// `one_lane`. A job for which no level is safe is refused, unless the setting `isolation` has chosen one.
bool isolation_resolve(const struct batched *job);
