// Empty, temporary copies of all that a file names. Making them takes no lock that the application could
// notice, and the caller rolls them back.
#pragma once

#include "planner/migration/model.h"

bool shadow_make(struct migration *migration, struct statements file);
// Runs a statement on the copies. A SELECT is only checked, as it could draw or set a real sequence's number.
bool shadow_run(struct migration *migration, const char *sql);
bool shadow_run_all(struct migration *migration, struct strings statements);
