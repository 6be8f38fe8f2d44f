// The lanes of tenants, which are also their audit records. They wait in PostgreSQL, not in Redis.
#pragma once

#include "store/runs.h"

// Makes a pending lane for each tenant of `listing` that has none, and under @catch-up sends those that are
// done back.
bool tenant_lanes_add(struct scope *scope, struct pg *pg, const struct run *run, struct sql *listing);
// A fatal error if some have failed.
bool tenant_lanes_check_done(struct scope *scope, struct pg *pg, const char *run);
