// A plain job runs as a list of steps. Each is an ordinary job with a plan of its own, and may read parts:
// results that a worker computes once and stores.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Whether the step has parts that are yet to be stored.
bool stored_parts_find_missing(struct scope *scope, struct pg *pg, const struct plan *step, bool *missing);
// Makes them with no rows, so that the step can be planned.
bool stored_parts_create_empty(struct scope *scope, struct pg *pg, const struct plan *step);
// Computes them, in a transaction at REPEATABLE READ under the step's settings. Those that are large are left
// in `unsaved`: see plan/staging.h.
bool stored_parts_stage(struct scope *scope, struct pg *pg, const struct plan *step, json_t *unsaved);
// Computes and stores them at once, for a rehearsal.
bool stored_parts_fill(struct scope *scope, struct pg *pg, const struct plan *step);
// Computes them again, into the tables that they have.
bool stored_parts_refill(struct scope *scope, struct pg *pg, const struct plan *step);
// Drops those that have been stored, with the next round trip.
void stored_parts_drop(struct scope *scope, struct pg *pg, const struct plan *step);
