// Tells an outage from a batch that ends its own connection, or is cut off whenever it runs: by a pooler, by
// a script that ends long queries, by a crash. One interruption costs nothing. Several at the same place, on
// a server that takes the lane's lock each time, are a fault of the batch.
#pragma once

#include "pg/pg.h"
#include "store/turns.h"

// Counts the scope's error against a turn that had passed the fence. Gives how many that makes in a row.
int64_t interruptions_add(struct scope *scope, const struct pg *pg, const struct turn *turn);
