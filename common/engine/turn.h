// The engine's front door: takes one turn of one lane. It knows PostgreSQL and nothing of Redis.
#pragma once

#include "engine/result.h"

// Blocks. Only `job`, `run`, `lane` and `seq` of the turn are trusted to name the lane; all else comes from
// PostgreSQL. It cannot fail: whatever goes wrong is an outcome. The result lives in `scope`.
struct turn_result turn_take(struct scope *scope, struct pg *pg, const char *jobs_folder,
                             const struct turn *turn);
