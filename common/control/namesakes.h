// Files of one name in several folders: each is a job of its own, and each runs once.
#pragma once

#include "job/job.h"
#include "pg/pg.h"

// Releases before 0.3 named every job for its file, as `migration` or `up`. Gives the runs that they made of
// this file the job's present name, within an open transaction.
bool namesakes_adopt(struct scope *scope, struct pg *pg, const struct job *job, const char *jobs_folder);

// ERROR_USAGE if `run`, which has the job's name and other SQL, was made of a file in a neighbouring folder.
bool namesakes_check(struct scope *scope, struct pg *pg, const struct job *job, const char *run);
