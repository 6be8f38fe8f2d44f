// Runs as text for a terminal of 80 columns.
#pragma once

#include "util/scope.h"

// Active runs first, with the shards of one piece of work summed up. Of the rest it shows the newest
// `ended_limit`, or with 0 all.
const char *status_table(struct scope *scope, const json_t *runs, size_t ended_limit);
// What the table leaves out of one run.
const char *status_details(struct scope *scope, const json_t *run);
