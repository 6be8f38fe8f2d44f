// A DELETE whose rows were picked beforehand tests its conditions on other tables again in each batch.
#pragma once

#include "planner/rewrite/draft.h"

// Leaves out those that the job itself changes, and those for which each batch would read a large table
// whole.
struct strings retest_conditions(struct compiler *compiler, const struct draft *draft);
