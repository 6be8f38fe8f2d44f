// Makes a statement pass over some rows of its target, and list them in a part for a further round.
#pragma once

#include "planner/rewrite/draft.h"

// The columns by which rows are listed: its target's identity, or else the key by which it walks that table.
// Rows that share such a key are put off together. None if there is neither.
struct strings put_off_key(const struct draft *draft);
// Gives the draft that part. False if there is no such key.
bool put_off_begin(struct compiler *compiler, struct draft *draft);
// `rows` is "FROM ... WHERE ..." for the batch's rows of the target that are to be tested; NULL stands for
// those that it would change.
void put_off_where(struct compiler *compiler, struct draft *draft, const char *rows, const char *condition);
// Lists rows that no further round can put right, also if the statement no longer takes them. They stay on
// the list.
void put_off_list_for_good(struct compiler *compiler, struct draft *draft, const char *condition);
// "FROM ... WHERE ..." for the rows of its target that a batch may meet. NULL if we cannot write a query for
// them.
const char *put_off_candidates(struct scope *scope, const struct draft *draft);
// The condition that the target's row, known as `alias`, is on the list.
const char *put_off_lists(struct scope *scope, const struct draft *draft, const char *alias);
