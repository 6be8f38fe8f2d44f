// What a request may choose. The dashboard never takes SQL, so it offers only the jobs of its folder, by
// name, and only those arguments and settings that stay values. Errors are ERROR_USAGE.
#pragma once

#include "job/job.h"

// The folder's jobs as job_listing gives them, with `command` and `source`, with `is_sql` for each argument,
// and with `obstacle`: why the job cannot be started from here, or null. A new reference.
json_t *offered_jobs(const char *folder);

bool offered_job(struct scope *scope, const char *folder, const char *name, struct job *out);
// Why the job cannot be started from here, or NULL.
const char *offered_obstacle(struct scope *scope, const struct job *job);

// Each takes an object from a request, or NULL for none, and gives an object of texts; or NULL.
json_t *offered_arguments(struct scope *scope, const struct job *job, json_t *given);
json_t *offered_settings(struct scope *scope, json_t *given);
