// Finds out more about a failed batch, for the person who will read the reason. Each search is a transaction
// of its own that is rolled back, and one that fails just finds nothing.
#pragma once

#include "batch/batch.h"

struct diagnosis {
    const char *remark; // to go at the end of the reason; may be ""
    struct rows keys;   // further rows with the same fault
};

// " by process 1234", after a lock time-out. `batch` is all zero if none had begun.
struct diagnosis diagnosis_find_blocker(struct scope *scope, struct pg *pg, const struct batch *batch);
// After @expect-all has failed on one row: which of the next rows, up to the key `through`, the update would
// not change either.
struct diagnosis diagnosis_find_unchanged(const struct batch *failed, struct strings through);
