// A plain job runs as a list of steps. Each is an ordinary job with a plan of its own, and may read parts:
// results that a worker computes once and stores.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Whether the step has parts that are yet to be stored.
bool steps_find_missing_parts(struct scope *scope, struct pg *pg, const struct plan *step, bool *missing);
// Makes them with no rows, so that the step can be planned.
bool steps_create_empty_parts(struct scope *scope, struct pg *pg, const struct plan *step);
// Computes and stores them, in a transaction at REPEATABLE READ under the step's settings.
bool steps_store_parts(struct scope *scope, struct pg *pg, const struct plan *step);
// Drops those that have been stored, with the next round trip.
void steps_drop_parts(struct scope *scope, struct pg *pg, const struct plan *step);
