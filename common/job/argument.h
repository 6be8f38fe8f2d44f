// The arguments that a job declares with @arg.
#pragma once

#include "job/job.h"

// Adds the argument that `text`, "NAME TYPE [= DEFAULT]", declares. Errors name no place.
bool argument_declare(struct scope *scope, const char *text, int line, struct job *job);
// NULL if the job declares none of that name.
const struct job_argument *argument_find(const struct job *job, const char *name);
// ERROR_USAGE if `value`, which may be NULL, is over the limit.
bool argument_check_size(struct scope *scope, const char *name, const char *value);
// Whether the job cannot run without arguments.
bool argument_any_required(const struct job *job);
