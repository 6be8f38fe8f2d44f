// A statement that cannot run in a transaction, and may take hours: CREATE or DROP INDEX CONCURRENTLY.
#pragma once

#include "pg/pg.h"

// Runs it with no time limit, whatever the role or the database has set, and puts the settings back as they
// were, also through a pooler. After a lost connection it gives ERROR_OUTAGE, and the server may carry on.
bool pg_run_alone(struct scope *scope, struct pg *pg, const char *statement, const char *search_path);
// For a waiter: the server's process that runs it, or 0 until that is known.
int64_t pg_alone_pid(const struct pg *pg);
// No such statement can run in a rehearsal.
bool pg_is_rehearsing(const struct pg *pg);
