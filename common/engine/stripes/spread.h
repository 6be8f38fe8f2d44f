// How a lane's next rows are spread over the pages of their table, and over stripes.
#pragma once

#include "batch/batch.h"

struct spread {
    double rows_a_page; // of those rows, in the page of a typical one
    double share;       // of all rows in their pages
    bool listed;        // they come from a key list, whose stripes do not depend on the keys

    int64_t last_values;  // how many different ones the key's last column has
    const char *integers; // those values with spaces between them, if they are integers
};

// Looks at the first rows of `range`, in the batch's origin.
bool spread_sample(const struct batch *batch, const struct range *range, struct spread *out);
// Whether the key's last column has values enough for this modulus, or some stripes would hold all the rows.
bool spread_can_stripe(const struct spread *spread, int64_t modulus);
// Whether it takes that column's hash, and not its remainder, to fill them all.
bool spread_needs_hash(struct scope *scope, const struct spread *spread, int64_t modulus);
// A modulus that gives each row of a page a remainder of its own, as near as may be; 0 if there is none.
int64_t spread_page_modulus(struct scope *scope, const struct spread *spread);
