// What becomes of a row that several batches update.
#pragma once

#include "analyze/model.h"

// Whether the query's updates add what each batch finds to what is there, as SET n = n + found does.
bool assignments_accumulate(const struct analysis *analysis, const struct query *query);
// Whether doing the update twice gives another row than doing it once.
bool assignments_build_on_themselves(const struct change *change);
