// Works out how a job with @tenants keeps to one tenant. Part of resolve_plan.
#pragma once

#include "plan/plan.h"
#include "plan/relation.h"

// Refuses a job that would do the same for every tenant. Sets the plan's `tenant_field`
// where the walked table, `relation`, has a column that tells a row's tenant.
bool tenancy_resolve(struct scope *scope, struct plan *plan, const struct relation *relation,
                     struct strings *warnings);
