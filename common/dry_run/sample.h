// Runs batches along a stretch of keys, each in a transaction that is rolled back.
#pragma once

#include "dry_run/trial.h"

struct stretch {
    const json_t *tenant;
    struct range rest; // its `after` moves on with the batches
    int64_t most_rows;

    struct cost cost;
    bool finished; // nothing is left of the range
};

// Bad rows are narrowed down, noted and passed over. A lock that is in the way ends the stretch.
bool sample_stretch(struct trial *trial, struct stretch *stretch);
// Whether there is time for more, and the bad rows have not already told the story.
bool sample_may_go_on(const struct trial *trial);
