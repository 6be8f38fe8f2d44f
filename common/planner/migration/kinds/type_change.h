// ALTER COLUMN TYPE, where PostgreSQL would rewrite or read the table: a second column is filled and kept in
// step, and takes the first one's place on completion. Its indexes and constraints are builds like any other.
#pragma once

#include "planner/migration/difference.h"

// `described` is the shadow under working names.
bool type_change_plan(struct migration *migration, struct ddl *change, const struct difference *difference,
                      const json_t *described);
