// A step that deletes or overwrites what an earlier one read takes only the rows that the earlier one saw.
// Their keys, and a digest of the columns that were read, are stored when the earlier step starts.
#pragma once

#include "planner/rewrite/stage.h"

// Conditions on the row of the draft's target. Either may be NULL.
struct seen_rows {
    const char *was_there;   // other rows are later than the job, and are left alone
    const char *has_changed; // it, or a row that goes with it by a foreign key, is not as it was seen
};

// Whether the stage has read what the draft destroys.
bool seen_rows_matter(const struct stage *stage, const struct draft *draft);
// Also notes in the compiler which earlier statements must read as of their start, so that they see no later
// row.
struct seen_rows seen_rows_store(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                                 struct strings settings);
