// Tries samples of a job, rolls them back, and reports what a real run would do.
#pragma once

#include "control/launch.h"

// The report, or NULL. `database` is only copied into it. It leaves `pg` disconnected.
json_t *dry_run(struct scope *scope, struct pg *pg, const char *database,
                const struct launch_request *request);
