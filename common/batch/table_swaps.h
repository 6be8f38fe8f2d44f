// To a snapshot that was taken before another transaction rewrote a table, or put another in its place, that
// table looks empty.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// If this transaction has used such a table, makes the next round trip end in a serialization failure.
void table_swaps_check(struct scope *scope, struct pg *pg, const struct plan *plan);
