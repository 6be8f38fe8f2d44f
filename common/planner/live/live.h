// The rules that keep a plain job right while the application writes. Each row is to end as if the job had
// run at one instant; one for which that cannot be had is listed. docs/guarantees.md has the promise.
#pragma once

#include "planner/rewrite/stage.h"

// Adds the rules for one statement, and its further round. It is to run under `settings`, after the `earlier`
// stages have ended.
void live_guard(struct compiler *compiler, struct stages *earlier, struct draft *draft,
                struct strings settings);
