// The lanes of tenants, which are also their audit records. They wait in PostgreSQL, not in Redis.
#pragma once

#include "store/lanes.h"

// Makes a pending lane for each tenant of `listing` that has none, and under @catch-up sends those that are
// done back.
bool tenant_lanes_add(struct scope *scope, struct pg *pg, const struct run *run, struct sql *listing);
// Lets a lane that is about to begin start from what a tenant before it has learnt.
bool tenant_lanes_pass_on_pace(struct scope *scope, struct pg *pg, const struct run *run, struct lane *lane);
// A fatal error if some have failed.
bool tenant_lanes_check_done(struct scope *scope, struct pg *pg, const char *run);
