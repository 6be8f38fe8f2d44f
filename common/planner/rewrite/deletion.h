// One DELETE takes all of its rows before a cascade or an AFTER trigger changes any. Its batches do not.
#pragma once

#include "planner/rewrite/draft.h"

// Refuses the job where that would show in the data.
bool deletion_check(struct compiler *compiler, const struct draft *draft, const struct table *table);
