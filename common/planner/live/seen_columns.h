// The columns in which a write of the application, made between two steps, would give a result that the job
// gives at no one instant.
#pragma once

#include "planner/rewrite/stage.h"

// Whether the draft deletes or overwrites what the reader's read gave, itself or by a foreign key's action.
bool seen_columns_destroyed(const struct draft *draft, const struct draft *reader, const struct read *read);

// The same for any read of the stage.
bool seen_columns_any_destroyed(struct scope *scope, const struct stage *stage, const struct draft *draft);

// Whether the draft builds on what the stage has seen of `table`, or of any table if that is NULL. Adds the
// columns to `columns`; there may be none, where only the rows count.
bool seen_columns_add(struct scope *scope, const struct stage *stage, const struct draft *draft,
                      const struct table *table, struct strings *columns);

// Those that the draft reads in the rows of its target.
struct strings seen_columns_tested(struct scope *scope, const struct draft *draft);
