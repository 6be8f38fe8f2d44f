// Keeps rows from being deleted while their only copy is in a stored part, which `prune` may drop.
//
//     WITH gone AS (DELETE FROM sales RETURNING *) INSERT INTO totals SELECT shop, sum(cents) FROM gone GROUP
//     BY 1
//
// Here the rows that the DELETE would return are stored, the INSERT reads those, and the DELETE goes last.
#pragma once

#include "planner/rewrite/draft.h"

struct copy_first {
    const char *rows;     // a query that gives what the DELETE would return
    const char *deletion; // a DELETE of just those rows
};

// `with` is the WITH list that the DELETE needs. The rows become a part of `holder`. False if the job is
// refused.
bool copy_first_rewrite(struct compiler *compiler, struct draft *holder, const struct write *deletion,
                        const char *with, struct copy_first *out);
// Whether the write `copy` could fail on a unique value that the DELETE has yet to free.
bool copy_first_may_conflict(struct effects copy, struct effects deletion);
bool copy_first_refuse(struct compiler *compiler);
