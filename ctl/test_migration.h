// `backfillctl test` for a file that changes the schema. Its online steps need commits, which a test cannot
// make.
#pragma once

#include "control/launch.h"

// Plans it, so that a refusal shows, and then runs its statements as they are: a run promises the same
// result.
bool test_migration_run(struct scope *scope, struct pg *pg, const struct launch_request *request);
