// The rules that keep a plain job right while the application writes. Each row is to end as if the job had
// run at one instant; one for which that cannot be had is listed. docs/guarantees.md has the promise.
#pragma once

#include "planner/live/seen_rows.h"

// Adds the rules for one statement, and its further round.
void live_guard(struct compiler *compiler, struct draft *draft, struct seen_rows seen);
