// The steps of a migration file, for its dry run. Its rows cannot be sampled, as their columns are not there
// yet.
#pragma once

#include "plan/plan.h"

// Fills the report's `steps`.
void dry_run_list_steps(struct scope *scope, const struct plan *plan, json_t *report);
