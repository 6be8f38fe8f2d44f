// Inclines the planner to look up the rows that a batch joins, one by one.
//
// It takes such a lookup for a read from the disk. Told how many rows a stripe really has, it would rather
// hash all of a joined table of some 100,000 rows, in every batch.
#pragma once

#include "pg/sql.h"

// Adds " AND ..." with a condition that is true of every `integer`, and is expected of one row in twelve.
void lookups_favour(struct sql *sql, const char *integer);
