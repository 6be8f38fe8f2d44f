// Checks a run's arguments and gives each one spelling, so that equal arguments mean the same run.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// Sets the plan's `arguments` and `values` from those typed and the job's defaults. Errors are ERROR_USAGE.
// `*given` is the values without the defaults.
bool arguments_resolve(struct scope *scope, struct pg *pg, struct plan *plan, const json_t *typed,
                       json_t **given);

// Normalises just those typed, by the types of a resolved plan. Both need an open transaction.
json_t *arguments_normalise(struct scope *scope, struct pg *pg, const struct plan *plan, const json_t *typed);

// The plan's values with each `identifier` spelt as in SQL, which is how @derive gets them.
json_t *arguments_with_quoted_names(struct scope *scope, const struct plan *plan);

// Puts the values of its arguments into a statement, as DDL and the bodies of functions take no parameters.
bool arguments_paste(struct scope *scope, const struct plan *plan, struct statement *statement);
