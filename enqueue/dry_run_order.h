// enqueue --dry-run.
#pragma once

#include "order.h"

// Adds a report for each job and database of the order and, without --json, prints it.
enum exit_code dry_run_order(struct order *order, json_t *reports);
