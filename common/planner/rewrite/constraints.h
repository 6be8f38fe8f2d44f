// Constraints that hold after a whole statement or transaction, but may not between the batches of its
// writes.
#pragma once

#include "analyze/analysis.h"

// Whether a foreign key may be broken from the time of `first` until that of `second`. With `deferred_only`,
// whether any constraint that is checked at the commit may be.
bool constraints_need_order(struct catalog *catalog, struct effects first, struct effects second,
                            bool deferred_only);
