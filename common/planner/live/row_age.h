// Tells the rows that may have been written since a step's parts were stored.
#pragma once

#include "planner/rewrite/draft.h"

// Whether this role can read the table's xmin.
bool row_age_is_known(struct compiler *compiler, const struct table *table);
// Adds a part that marks the snapshot of `parts`, and gives its name.
const char *row_age_mark(struct compiler *compiler, struct parts *parts);
// A condition that holds for each version written since the mark, and for a frozen one whose number has come
// round again.
const char *row_age_is_newer(struct scope *scope, const char *mark, const char *alias);
