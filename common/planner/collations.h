// Reads the collations that render/collations.h gives back to values.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Sets those of the plan's `query` and `tenants`.
bool collations_resolve(struct scope *scope, struct pg *pg, struct plan *plan);
