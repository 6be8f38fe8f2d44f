// Asks the planner about a job's statements. Part of resolve_plan.
#pragma once

#include "pg/pg.h"
#include "render/render.h"

// Bindings for a statement that is only to be parsed: each value is a parameter that is NULL.
struct bindings explain_bindings(struct scope *scope, const struct pg *pg, const struct plan *plan,
                                 const struct statement *statement);
// Like plan_blame, with advice where row security is at fault.
bool explain_blame(struct scope *scope, const struct plan *plan, const struct statement *statement);

// Whether PostgreSQL can parse the statement, before it is known what each :batch in it refers to.
bool explain_check_unbound(struct scope *scope, struct pg *pg, const struct plan *plan,
                           const struct statement *statement);
// Whether PostgreSQL would take each statement, from this role.
bool explain_check(struct scope *scope, struct pg *pg, const struct plan *plan);
// The plans of a batch's statements, were they to use every index that they can, as the "Plans" of one node
// of EXPLAIN's JSON. NULL on an error.
const json_t *explain_with_indexes(struct scope *scope, struct pg *pg, const struct plan *plan);
// Warns if finding the next batch would read or sort everything.
bool explain_warn(struct scope *scope, struct pg *pg, const struct plan *plan, struct strings *warnings);
