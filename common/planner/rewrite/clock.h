// In psql, now() is one time for a whole transaction. A run has many transactions, so now(), CURRENT_DATE,
// 'today' and their like are rewritten to use the time at which the run started.
#pragma once

#include "planner/rewrite/draft.h"

// Opens the draft again on the rewritten statement, if it reads the clock itself or through a column's
// default.
bool clock_pin(struct compiler *compiler, struct draft *draft);
