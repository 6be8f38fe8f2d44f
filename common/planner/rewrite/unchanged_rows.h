// An UPDATE leaves out the rows that it would not change by a byte, where nothing could tell.
#pragma once

#include "planner/rewrite/draft.h"

void unchanged_rows_leave_out(struct compiler *compiler, struct draft *draft);
