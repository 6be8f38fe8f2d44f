// Statements that run one after another, but must all see the data as it was before the first.
#pragma once

#include "plain/draft.h"

// Adds a draft for the next one. `uses_returned` says that a WITH item of it reads what an earlier one
// returns.
bool in_turn_add(struct compiler *compiler, const char *statement, bool uses_returned, struct drafts *out);
