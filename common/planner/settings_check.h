// The checks of settings that need the database.
#pragma once

#include "pg/pg.h"

// Checks `given`, as job/settings.h stores them, in an open transaction. `at` is replaced by the moment that
// it means now. Errors are ERROR_USAGE.
bool settings_check(struct scope *scope, struct pg *pg, json_t *given);
