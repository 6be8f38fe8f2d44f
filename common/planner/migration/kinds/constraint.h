// CHECK, foreign keys and NOT NULL: added as NOT VALID, and then validated under a lock that blocks nobody.
#pragma once

#include "planner/migration/model.h"

const char *constraint_creation(const struct migration *migration, const char *table, const char *name,
                                const char *definition);
// `working` are its facts under working names.
void constraint_plan(struct migration *migration, struct ddl *change, struct object *constraint,
                     const json_t *working);
// For VALIDATE CONSTRAINT.
void constraint_plan_validation(struct migration *migration, struct ddl *change, struct object *constraint,
                                const json_t *working);
// A CHECK of ours proves it ahead, so that SET NOT NULL reads nothing.
void constraint_plan_not_null(struct migration *migration, struct ddl *change, struct object *column);
