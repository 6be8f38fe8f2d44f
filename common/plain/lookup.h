// Follows a plan's conditions outwards from the walked table, to see which scans a batch bounds.
#pragma once

#include "plain/probe.h"

// Sets `joined`, `equated`, `fixed`, `pins`, `reached` and `bounded` of each scan.
void lookup_trace(struct scope *scope, struct probe *probe);
// Whether constants name the scan's rows one by one, through a unique index.
bool lookup_is_by_constants(const struct scan *scan);
// Whether the scan reads only rows whose `column` equals `walked_column` of a row of the batch.
bool lookup_pins(const struct scan *scan, const char *column, const char *walked_column);
