// Has PostgreSQL check a job, and completes its plan. It runs none of the job's statements but @derive.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// In an open transaction, after arguments_resolve. A bad job is ERROR_USAGE with its file and line.
// `warnings` gains what would make the job slow.
bool resolve_plan(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings);
