// Confines an UPDATE or a DELETE to a batch, with as little computed once as will do.
#pragma once

#include "plain/draft.h"

bool change_confine(struct compiler *compiler, struct draft *draft);
