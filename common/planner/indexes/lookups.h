// The indexes by which a job finds rows, without which each batch might read a whole table.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Their bare names, by PostgreSQL's plans. It cannot see into functions and triggers. Needs an open
// transaction under the job's settings.
bool lookups_find(struct scope *scope, struct pg *pg, const struct plan *plan, struct strings *out);
