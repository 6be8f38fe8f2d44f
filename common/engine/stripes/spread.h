// How a lane's next rows are spread over the pages of their table, and over stripes.
#pragma once

#include "batch/batch.h"

struct spread {
    double rows_a_page; // of those rows
    double share;       // of all rows in their pages
    const struct rows *sample;
};

// Looks at the first rows of `range`, in the batch's origin.
bool spread_sample(const struct batch *batch, const struct range *range, struct spread *out);
// Whether the key's last column has values enough for so many stripes, or some would hold all the rows.
bool spread_can_stripe(const struct spread *spread, int64_t modulus);
// Whether it takes that column's hash, and not its remainder, to fill them all.
bool spread_needs_hash(struct scope *scope, const struct spread *spread, int64_t modulus);
