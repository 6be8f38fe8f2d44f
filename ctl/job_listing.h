// The jobs of the catalog as JSON, for `backfillctl jobs` and the dashboard.
#pragma once

#include "job/folder.h"

// A new reference: {name, built_in, description, args, error}. It loads `job` into `scope`; one with an error
// is left empty.
json_t *job_listing(struct scope *scope, const char *folder, struct job_folder_entry entry, struct job *job);
