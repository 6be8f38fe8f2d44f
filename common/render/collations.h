// Values reach a job's statements as parameters, which have no collation. They get that of their column back.
#pragma once

#include "plan/plan.h"

// SQL to put on either side of a parameter.
struct wrapping {
    const char *before, *after;
};

// For the placeholder at `index`. With `per_row`, it may stand for a column of the row.
struct wrapping collations_wrap(struct scope *scope, const struct plan *plan,
                                const struct statement *statement, size_t index, bool per_row);
