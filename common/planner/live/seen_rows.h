// A step that builds on what an earlier one saw, or that deletes or overwrites it, takes only the rows that
// the earlier one saw, and only as it left them.
#pragma once

#include "planner/rewrite/stage.h"

// The first three are conditions on the row of the draft's target. Each may be NULL.
struct seen_rows {
    const char *was_there;   // other rows are later than the job, and are left alone
    const char *has_changed; // it, or a row that goes with it by a foreign key, is not as it was seen
    const char
        *has_strayed;   // a column by which the draft picks its rows has changed, so it may not meet the row
    const char *picked; // a part with the keys of all rows that the draft could take, in its first columns
};

// Whether the draft needs these after the stages.
bool seen_rows_matter(struct scope *scope, struct stages stages, const struct draft *draft);
// Also notes in the compiler which earlier statements must read as of their start, so that they see no later
// row.
struct seen_rows seen_rows_store(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                                 struct strings settings);
