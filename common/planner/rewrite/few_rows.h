// Where PostgreSQL can find a statement's rows at a small part of the cost of reading its table, their keys
// are stored and those are walked. Each batch still runs the whole statement on its rows as they are then.
#pragma once

#include "planner/rewrite/draft.h"

// For an UPDATE or DELETE that walks its target and stores nothing.
void few_rows_try(struct compiler *compiler, struct draft *draft);
