// Follows a plan's conditions outwards from the walked table, to see which scans a batch bounds.
#pragma once

#include "planner/rewrite/cost.h"

// Sets `joined`, `equated`, `fixed`, `reached` and `bounded` of each scan.
void cost_trace(struct scope *scope, struct cost *cost);
// Whether constants name the scan's rows one by one, through a unique index.
bool cost_is_by_constants(const struct table_scan *scan);
