// For suites that call backfill.enqueue.
#pragma once

#include "support/counters.h"
#include "support/fixture.h"
#include "support/programs.h"

#define BUMP "UPDATE counters SET n = n + 1"

// Each test has our schema, and ten rows in `counters`.
#define SUITE_WITH_FUNCTIONS(name) TestSuite(name, .init = sql_functions_start, .fini = fixture_stop)
void sql_functions_start(void);

// The statement that enqueues `sql`. `more` is further parameters, each after a comma; or NULL.
const char *enqueue_call(const char *name, const char *sql, const char *more);
// Runs SQL in a session of its own. Gives PostgreSQL's error, or "".
const char *error_of(const char *sql);
