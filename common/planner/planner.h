// Turns a job into the plan of a run, for `enqueue`, `retry --reload` and the workers.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Has PostgreSQL check the job and its `settings`, and completes the plan, which has its session and its
// arguments. `storage` is the id that the names of the run's tables will end in. Nothing is left behind. A
// bad job is ERROR_USAGE.
bool planner_resolve(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
                     json_t *settings);
// The same under settings that have been read and checked.
bool planner_resolve_under(struct scope *scope, struct pg *pg, struct plan *plan, const char *storage,
                           const struct settings *settings);
// The same for one schema of a job with @schemas, whose own plan is `list`.
bool planner_resolve_schema(struct scope *scope, struct pg *pg, const struct plan *list, const char *schema,
                            const char *storage, const struct settings *settings, struct plan *out);
// Makes the tables that a run has from its start, with the next round trip.
void planner_create_tables(struct scope *scope, struct pg *pg, const struct plan *plan, const char *run);
