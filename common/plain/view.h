// Sees through a view that is written to.
#pragma once

#include "plain/table.h"

// The table under a view that picks rows and columns of one table, and keeps their names. Anything else is
// given back.
const struct table *view_base(struct compiler *compiler, const struct table *table);
