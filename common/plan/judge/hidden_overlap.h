// Reads and writes that meet across batches, where one of the two is in a function or a trigger.
#pragma once

#include "plan/judge/verdict.h"

// Warns of them. False on an error.
bool hidden_overlap_check(const struct judge *judge, const struct model *model);
