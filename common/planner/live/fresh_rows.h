// The stored rows of an INSERT or a MERGE only pick candidates. Each batch looks its rows up in their query
// again, so that it writes none which the application has deleted, nor a value which it has replaced.
#pragma once

#include "planner/rewrite/draft.h"

// For a draft that walks the stored rows of `query`. `placing` names the query's columns by which rows were
// put in batches. With `keeps_values`, or if those could change, only the rows that are gone are left out. It
// does nothing where the lookup could give other rows on a quiet database, or would be slow.
void fresh_rows_look_up(struct compiler *compiler, struct draft *draft, const char *query,
                        struct strings placing, bool keeps_values);
