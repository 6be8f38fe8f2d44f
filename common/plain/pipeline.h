// Writing WITH items that can share batches: the first write is confined, and the others work on what it
// returns.
#pragma once

#include "plain/draft.h"

// Whether to run the further writes on each batch's rows gives the same as to run them on all rows at once.
bool pipeline_is_sound(struct compiler *compiler, const struct draft *draft);
