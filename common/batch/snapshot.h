// @snapshot: the table in which a run keeps the rows that it is to walk.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Makes and fills it, in an open transaction.
bool snapshot_take(struct scope *scope, struct pg *pg, const struct plan *of_run);
