// Records the runs of an order, and hands them to the workers.
#pragma once

#include "order.h"

// Adds to `runs` the report of each run, new or old, with "after", "created", "source_changed" and
// "warnings". A failure is logged and does not stop the rest; the result is the worst of them.
enum exit_code start_order(struct scope *scope, struct order *order, json_t *runs);
