// The steps of DDL, and the list of what is built ahead.
#pragma once

#include "planner/migration/model.h"

// For the line in hand. It locks `table`, which may be NULL, against all use.
struct plan_step builds_step(const struct migration *migration, enum step_kind kind,
                             const struct object *table, const char *about);
// Only its owner may lock a table. Any other is left to the statement that needs it.
void builds_lock(const struct migration *migration, struct plan_step *step, const struct object *table);

struct build *builds_add(struct migration *migration, enum build_kind kind, struct ddl *change,
                         struct object *object, struct strings columns);
// Whether it is on one of these columns of the table, or of its partitions.
bool build_holds(const struct migration *migration, const struct build *build, const struct object *table,
                 struct strings columns);
