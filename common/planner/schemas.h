// @schemas: one run over a schema for each tenant. The run's own plan only lists them. Each gets a lane, and
// a plan of its own when that lane begins, as their keys, triggers and indexes may differ.
#pragma once

#include "planner/planning.h"

// Completes the run's own plan, as far as its list goes. `*first` is NULL if the list is empty now.
bool schemas_resolve_list(const struct planning *planning, struct plan *plan, const char **first);
// The plan of one schema, yet to be resolved. Its settings are put in force.
bool schemas_start_plan(struct scope *scope, struct pg *pg, const struct plan *list, const char *schema,
                        struct plan *out);
// Refuses a resolved plan that would do its work in another schema, for lack of a table in its own.
bool schemas_check_tables(struct scope *scope, struct pg *pg, const struct plan *list,
                          const struct plan *plan);
// Takes what the first schema's plan shows of them all into the run's own.
void schemas_learn(struct scope *scope, struct plan *list, const struct plan *first);
