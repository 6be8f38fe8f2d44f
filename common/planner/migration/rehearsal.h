// Runs the file on the shadow, one statement at a time, and lists its changes, builds and data statements.
#pragma once

#include "planner/migration/model.h"

bool rehearsal_run(struct migration *migration, struct statements file);
