// Finds out more about a failed batch, for the person who will read the reason. Each search is a transaction
// of its own that is rolled back, and one that fails just finds nothing.
#pragma once

#include "engine/work.h"

struct diagnosis {
    const char *remark; // to go at the end of the reason; may be ""
    struct rows keys;   // further rows with the same fault
};

// "row id = 7", for a batch of one key.
const char *diagnosis_name_row(const struct work *work);
// " by process 1234", after a lock time-out.
struct diagnosis diagnosis_find_blocker(struct work *work);
// After @expect-all has failed on one row: which of the next rows the update would not change either.
struct diagnosis diagnosis_find_unchanged(struct work *work);
