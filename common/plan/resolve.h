// Has PostgreSQL check a job, and completes its plan. It runs none of the job's statements but @derive.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// In an open transaction, with the job's arguments substituted and its settings in force. Errors name its
// file and line. `warnings` gains what would make the job slow, or its result differ from the one
// statement's.
bool resolve_plan(struct scope *scope, struct pg *pg, struct plan *plan, struct strings *warnings);
// The part of that which runs @derive, if the job has one, and pastes its columns in.
bool resolve_derive(struct scope *scope, struct pg *pg, struct plan *plan);
