// The callbacks of a C job that follows its own cursor, as a pair.
#pragma once

#include "batch/batch.h"

extern const struct pair c_pair;

// Asks the job for its total; -1 if it has no `count`.
bool c_pair_count(struct batch *batch, int64_t *total);
