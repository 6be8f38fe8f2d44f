// Works out what a job walks, and by which key. Part of resolve_plan.
#pragma once

#include "planner/planning.h"

bool keys_resolve(const struct planning *planning, struct plan *plan);
// The same for @verify, if the job has one.
bool keys_resolve_verify(const struct planning *planning, struct plan *plan);
// The columns of a section's query. NULL on an error.
const struct rows *keys_describe(const struct planning *planning, const struct plan *plan,
                                 enum section section, struct columns *columns);
// The line of the job that decides its key.
int keys_line(const struct plan *plan);
