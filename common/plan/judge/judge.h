// Judges a job by what PostgreSQL says that its statements do. Part of resolve_plan.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

struct judge;

// Sets the plan's `actions` with their aliases, and `reads`, `writes` and `opaque`. NULL on an error.
struct judge *judge_read(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings);
// Refuses a job that would be wrong, and warns of one that may be. Sets `one_lane` or `stores_rows` where
// that makes it right.
bool judge_statements(const struct judge *judge);
// Sets `verify_aliases`, once the key of @verify is known.
bool judge_verify(struct judge *judge);
