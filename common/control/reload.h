// Gives a run that has stopped the SQL of its edited job file.
#pragma once

#include "store/runs.h"

// With the run locked, which is then read again. A job that could not go on from the run's cursors is
// refused.
bool reload_run(struct scope *scope, struct pg *pg, struct run *run, const struct job *job);
