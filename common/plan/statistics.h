// The planner has no statistics for a column that has just been added, and expects one row in 200 to be NULL
// there. So it would choose a batch's joins, and count a query's rows, as if there were hardly any.
#pragma once

#include "pg/pg.h"

// In an open transaction: analyzes such columns of `table` from a small sample, if the role may and it is
// quick. Only an outage is an error.
bool statistics_add_missing(struct scope *scope, struct pg *pg, const char *table);
