// Computes once those sub-queries and WITH items of a statement that stand on their own.
#pragma once

#include "planner/rewrite/draft.h"

// Gives the analysed statement with stored parts in their places.
struct statement subqueries_store(struct compiler *compiler, struct draft *draft,
                                  const struct analysis *analysis);
// The same for just the WITH items that only read, and that more than one other part of it reads.
struct statement subqueries_store_shared(struct compiler *compiler, struct draft *draft,
                                         const struct analysis *analysis);
