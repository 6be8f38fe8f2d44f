// Sees that the walk meets each row once, whatever the job writes.
#pragma once

#include "planner/batched.h"

// Sets `stores_rows` where that is enough, and else refuses the job.
bool walk_key_check(const struct batched *job);
