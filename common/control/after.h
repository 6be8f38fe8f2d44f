// Checks the @after lines of a job that is about to get a run.
#pragma once

#include "job/job.h"
#include "pg/pg.h"

// Each job that it comes after, however indirectly, must have a file or a run, and none may come after
// itself. `checked` is an object whose keys are the jobs that have passed already. It gains those that pass
// now.
bool after_check(struct scope *scope, struct pg *pg, const char *jobs_folder, const struct job *job,
                 json_t *checked);
