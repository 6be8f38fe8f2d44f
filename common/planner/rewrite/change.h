// Confines an UPDATE or a DELETE to a batch, with as little computed once as will do.
#pragma once

#include "planner/rewrite/draft.h"

bool change_confine(struct compiler *compiler, struct draft *draft);
