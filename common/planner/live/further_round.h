// The statement again, for just the rows that have been put off.
#pragma once

#include "planner/rewrite/draft.h"

// NULL where that could give a result which the statement gives at no instant.
struct draft *further_round_plan(struct compiler *compiler, const struct draft *first);
