// The lanes of @tenants, which are also their audit records. They wait in PostgreSQL, not in Redis.
#pragma once

#include "engine/work.h"

// Makes a pending lane for each tenant that has none, and under @catch-up sends those that are done back.
bool tenants_add(struct work *work);
// A fatal error if some have failed.
bool tenants_all_done(struct work *work);
