// Makes a statement pass over some rows of its target, and list them in a part for a further round.
#pragma once

#include "planner/rewrite/draft.h"

// Gives the draft that part. False if its target has no key.
bool put_off_begin(struct compiler *compiler, struct draft *draft);
// `rows` is "FROM ... WHERE ..." for the batch's rows of the target that are to be tested; NULL stands for
// those that an UPDATE or DELETE would change.
void put_off_where(struct compiler *compiler, struct draft *draft, const char *rows, const char *condition);
// The condition that the target's row, known as `alias`, is on the list.
const char *put_off_lists(struct scope *scope, const struct draft *draft, const char *alias);
