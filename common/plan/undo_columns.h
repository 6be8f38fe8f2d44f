// Undo finds its columns by name, long after the run. A name may since have passed to another column.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Gives `fingerprint`, which may be NULL, with today's digest. ERROR_FATAL if undo would write the old values
// of one column to another.
json_t *undo_columns_check(struct scope *scope, struct pg *pg, const struct plan *plan,
                           const json_t *fingerprint);
