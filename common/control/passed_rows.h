// A run never goes back over the rows that it has passed, so an edit must leave nothing to do for them.
#pragma once

#include "store/runs.h"

// Refuses `edited`, the new plan for the run's present step, unless that is shown.
bool passed_rows_check(struct scope *scope, struct pg *pg, const struct run *run, const struct plan *edited);
// The same under @schemas, where only the text is compared.
bool passed_rows_check_text(struct scope *scope, const struct job *old, const struct job *edited,
                            const struct plan *plan);
