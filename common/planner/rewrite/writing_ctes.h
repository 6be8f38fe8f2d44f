// A statement with several writes, in WITH items, all of which see the data as it was before any of them.
#pragma once

#include "planner/rewrite/draft.h"

// Gives one draft where each further write just takes the rows that the first returns, and else one for each
// write.
bool writing_ctes_compile(struct compiler *compiler, struct draft *whole, struct drafts *out);
