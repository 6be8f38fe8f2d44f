// The transaction that a lane's next batch needs.
#pragma once

#include "store/lanes.h"

// In an open transaction. Sets `repeatable_read`, `serializable` and `locked_tables` of `*out`.
bool isolation_of_batch(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane,
                        struct transaction *out);
// Whether that is a plain one at REPEATABLE READ, in which every turn begins.
bool isolation_is_usual(struct transaction transaction);
