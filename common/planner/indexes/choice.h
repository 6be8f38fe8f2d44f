// Which indexes a run with `indexes rebuild` may drop. Each function needs an open transaction, and leaves it
// under the job's settings.
#pragma once

#include "job/settings.h"
#include "plan/plan.h"
#include "store/indexes.h"

// The indexes on the columns that a job sets.
struct index_choice {
    struct stored_indexes droppable;
    struct strings spared;  // for each that is never dropped, a sentence on why
    struct strings refused; // the same for each that it would be unsafe or impossible to drop
};

bool indexes_choose(struct scope *scope, struct pg *pg, const struct plan *plan, struct index_choice *out);
// For a new run, if it has that setting: ERROR_USAGE if an index is refused. Adds to the plan's warnings and
// notes.
bool indexes_check(struct scope *scope, struct pg *pg, struct plan *plan, const struct settings *settings);
// Whether the setting would free the job's columns of all their indexes, so that it is worth suggesting.
bool indexes_would_pay(struct scope *scope, struct pg *pg, const struct plan *plan, bool *pays);
