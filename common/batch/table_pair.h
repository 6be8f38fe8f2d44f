// A table job as a pair: the query bounds a range of keys, and the update runs the statements on it.
#pragma once

#include "batch/batch.h"

extern const struct pair table_pair;
bool table_pair_update(struct batch *batch);
