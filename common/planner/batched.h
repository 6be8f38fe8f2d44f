// A job with :batch or @query, or a step of a plain job, with the analysis of each statement.
#pragma once

#include "analyze/hazards/hazard.h"
#include "planner/planning.h"

struct batched {
    const struct planning *planning;
    struct plan *plan;
    struct batching batching;
    const struct analysis *key_query; // @query, or the key of a walked view; else NULL
};

// For a plan that has its key. Sets its `actions` with their aliases, and `reads`, `writes` and `opaque`.
bool batched_read(const struct planning *planning, struct plan *plan, struct batched *out);
// Refuses the job for a hazard, or sets `one_lane` or `durable` where that removes it.
// Whether the statement does no more than add rows to a stored part.
bool batched_only_stores(const struct analysis *analysis);
bool batched_check_hazards(const struct batched *job);
// Sets `verify_aliases`, once the key of @verify is known.
bool batched_bind_verify(const struct batched *job);
