// Takes what is ours off the user's tables, once a migration's run has stopped for good: triggers, logs,
// second columns, and indexes and constraints that are unfinished. Statements of the file that have taken
// effect stay.
#pragma once

#include "pg/pg.h"

// Whether there is any of that.
bool take_back_is_due(struct scope *scope, struct pg *pg, const char *run, bool *due);
// Does nothing unless it is due, and the run has ended. Adds a note that says what has taken effect. If it
// cannot get its locks in a while it is ERROR_FAILED, and can be called again.
bool take_back(struct scope *scope, struct pg *pg, const char *run, struct strings *notes);
