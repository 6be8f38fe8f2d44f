// Gives a plan the tables that hold its job's input files.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// For a new run, before its job is resolved: loads each file that `typed` names, and adds its table to the
// plan. `storage` is the id that the names of the run's tables end in.
bool inputs_store(struct scope *scope, struct pg *pg, struct plan *plan, const json_t *typed,
                  const json_t *settings, const char *storage);
// Refuses a plan that lacks the table for one of its @input lines.
bool inputs_check_stored(struct scope *scope, const struct plan *plan);
// Whether its inputs stay until `prune`, since `check --verify` or `undo` may yet need them.
bool inputs_outlast_run(const struct plan *plan);
