// The one short transaction that ends a migration: the last logged rows, the removal of what is ours, and the
// rest of the file in its own order.
#pragma once

#include "planner/migration/model.h"

// How completing could break code that knows only the old schema; NULL if it cannot.
const char *completion_danger(const struct migration *migration);
// Whether it gives a table or a column another name, which new code needs from the moment it is deployed.
bool completion_renames(const struct migration *migration);
bool completion_swaps(const struct migration *migration);
// Whether it drops a table or a column that was there before.
bool completion_drops(const struct migration *migration);
// It has no `sql` if there is nothing left to do.
struct plan_step completion_step(struct migration *migration);
