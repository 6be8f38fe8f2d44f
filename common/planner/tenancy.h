// Sees that a job with @tenants tells its tenants apart.
#pragma once

#include "planner/batched.h"

// Sets `tenant_field`, where each tenant can walk its own rows alone. The plan has its `assigned`.
bool tenancy_resolve(const struct batched *job);
