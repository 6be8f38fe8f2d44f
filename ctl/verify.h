// Asks a run's @verify again, after the run. It records nothing.
#pragma once

#include "cli/servers.h"

// Prints the rows that are wrong, for each of `runs` that has ended. Errors are logged.
enum exit_code verify_runs(struct scope *scope, const struct servers *servers, const json_t *runs);
