// Writing CTEs that can share batches: the first write is confined, and the others work on what it returns.
//
//     WITH gone AS (DELETE FROM orders RETURNING *) INSERT INTO archive TABLE gone
#pragma once

#include "planner/rewrite/draft.h"

// Gives false, and leaves the job as it was, unless that gives the result of the one statement.
bool pipeline_try(struct compiler *compiler, const struct draft *whole, struct draft *out);
