// The rows that an INSERT, a MERGE or a SELECT starts from.
#pragma once

#include "planner/rewrite/draft.h"

// Makes the draft walk this relation; false unless it is a table with a key, whose rows no outer join makes
// up.
bool source_walk_table(struct compiler *compiler, struct draft *draft, const struct relation *relation);
// Makes the draft walk a table in the FROM of `query`, whose text is `span`, and settles the statement with
// :batch in it. False unless that takes the rows of the table one at a time.
bool source_confine(struct compiler *compiler, struct draft *draft, const struct query *query,
                    struct span span);
