// Columns that change though no statement of the job sets them.
#pragma once

#include "plan/judge/verdict.h"

// Adds the columns of the table that a foreign key's action sets when the job's statements run.
bool side_effects_of_keys(const struct judge *judge, const struct relation *table, struct strings *columns);
// Whether such an action, a trigger or a function may set this column.
bool side_effects_may_set(const struct judge *judge, const struct relation *table, const char *column,
                          bool *sets);
