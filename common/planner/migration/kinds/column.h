// ADD COLUMN. What would read or rewrite the table is split off: a volatile default, and NOT NULL.
#pragma once

#include "planner/migration/difference.h"

// Has the column added bare. `working` are its facts under working names.
struct addition *column_begin_addition(struct migration *migration, struct ddl *change, struct object *column,
                                       const json_t *working);
// `described` is the shadow under working names.
bool column_plan(struct migration *migration, struct ddl *change, const struct difference *difference,
                 const json_t *described);
// Where an UPDATE gives all rows one constant, makes that a default, which PostgreSQL stores once.
void column_use_defaults(struct migration *migration);
struct plan_step column_step(const struct migration *migration, const struct addition *addition);
