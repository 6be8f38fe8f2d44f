// Loads C jobs from shared objects.
#pragma once

#include "util/scope.h"

#include <pgbackfill.h>

// Whether `path` exists, or was loaded before it went.
bool library_exists(const char *path);
// The job `name` of the shared object at `path`, which stays loaded. One that is refused, with ERROR_ABSENT,
// is let go, so that a mended file is seen at the next call.
const struct backfill_job *library_load(struct scope *scope, const char *path, const char *name);
// ERROR_ABSENT unless `job` has this release's ABI version, and all that a job needs.
bool library_check(struct scope *scope, const char *file, const struct backfill_job *job);
