// A run never goes back over the rows that it has passed, so an edit must leave nothing to do for them.
#pragma once

#include "store/runs.h"

// Refuses `plan`, the new plan for the run's present step, unless that is shown. `old` and `edited` are the
// job as it was written before and after. Under @schemas only those are compared.
bool passed_rows_check(struct scope *scope, struct pg *pg, const struct run *run, const struct job *old,
                       const struct job *edited, const struct plan *plan);
