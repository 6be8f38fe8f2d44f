// The rows that an INSERT, a MERGE or a SELECT starts from.
#pragma once

#include "plain/draft.h"

// Makes the draft walk the table that `item` names; false if it is none, or has no key.
bool source_walk_table(struct compiler *compiler, struct draft *draft, struct from_item item);
// Makes the draft walk the first table of `query`, and gives the statement with :batch in it. False if the
// query looks at more than one row of that table at a time.
bool source_confine(struct compiler *compiler, struct draft *draft, struct span query, struct statement *out);
// Whether the settled statement has an aggregate over rows of several batches.
bool source_is_aggregated(const struct draft *draft, struct span query);
// Whether the FROM list can make NULLs of its first item.
bool source_has_outer_join(const struct statement *statement, struct span from);
