// Decides whether a statement that :batch confines can run as it is: with no hazard, and at a cost that grows
// with the batch rather than with its tables.
#pragma once

#include "planner/rewrite/draft.h"

// Why the draft's settled statement cannot, in words that follow "as"; NULL if it can.
const char *obstacle_find(struct compiler *compiler, const struct draft *draft);
// Its two halves.
const char *obstacle_in_meaning(struct compiler *compiler, const struct draft *draft);
const char *obstacle_in_cost(struct scope *scope, const struct draft *draft);
// Whether no table that each batch reads whole is larger than this.
bool obstacle_reads_at_most(struct compiler *compiler, const struct draft *draft, int64_t bytes);
bool obstacle_table_fits(struct compiler *compiler, const struct table *table, int64_t bytes);
// Settles `statement` if it can, as it is or with its subqueries stored. Else it leaves the draft's parts
// alone, and gives the obstacle.
const char *obstacle_avoid(struct compiler *compiler, struct draft *draft, struct statement statement);

// A hazard of the settled statement: that it reads what other batches change, or that code of its does. Or
// NULL.
const struct hazard *obstacle_changed_read(const struct draft *draft);
const struct hazard *obstacle_changed_code_read(const struct draft *draft);
// Whether a call in the statement as written would give other results as batches are committed.
bool obstacle_in_call(const struct compiler *compiler, const struct draft *draft, const struct call *call);
