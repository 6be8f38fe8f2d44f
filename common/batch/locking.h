// What a batch at READ COMMITTED does between its query and its update, so that it overwrites nothing unseen.
#pragma once

#include "batch/batch.h"

// Locks the rows that the update will change. Rows that the query has fetched are then fetched again.
bool locking_secure(struct batch *batch);
