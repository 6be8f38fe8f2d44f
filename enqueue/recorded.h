// The runs that --inline finishes with no job file: a run holds its own SQL.
#pragma once

#include "order.h"

// The ids of those in one database, oldest first: the runs of the order's `unfiled` job or, with --all, the
// unfinished runs of migrations; and the runs under way that these wait for. `*known` is set if the database
// has any run of that job, or of a migration.
bool recorded_list(struct scope *scope, struct order *order, const struct database *database,
                   struct strings *ids, bool *known);
