// Has PostgreSQL analyse a job's statement before it is known what each :batch in it refers to.
#pragma once

#include "plan/judge/lookup.h"
#include "plan/judge/model.h"
#include "plan/plan.h"

// The statement with a parameter of its own for each :batch, which is enough to describe its result.
struct sql *probe_sql(struct scope *scope, const struct pg *pg, const struct plan *plan,
                      const struct statement *statement);
// An error gets the job's file and line.
bool probe_model(struct lookup *lookup, const struct plan *plan, const struct statement *statement,
                 struct model *out);
