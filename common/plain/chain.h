// A statement with several writes, in WITH items, all of which see the data as it was before any of them.
#pragma once

#include "plain/draft.h"

// Gives one draft where each further write just takes the rows that the first returns, and else one for each
// write.
bool chain_compile(struct compiler *compiler, struct draft *whole, struct drafts *out);
// Adds a draft for one of several statements that are to see the same data. `uses_returned` says that it
// reads what an earlier one returns.
bool chain_add(struct compiler *compiler, const char *statement, bool uses_returned, struct drafts *out);
