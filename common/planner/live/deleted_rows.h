// An upsert that works from stored rows does not bring back a row of its target which the application has
// deleted since. That row ends as if the job had come first.
#pragma once

#include "planner/rewrite/draft.h"

void deleted_rows_leave_out(struct compiler *compiler, struct draft *draft);
