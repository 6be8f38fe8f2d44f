// Turns a job into the plan of a run, for `enqueue`, `retry --reload` and runs that SQL has started.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Has PostgreSQL check the job, and completes the plan, which has its session and its arguments. `storage` is
// the id that the names of the run's tables will end in. Nothing is left behind. A bad job is ERROR_USAGE.
bool planner_resolve(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage);
// Makes the tables that a run has from its start, with the next round trip.
void planner_create_tables(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run);
