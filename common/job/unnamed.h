// Jobs that come as text, with no file to name them.
#pragma once

#include "job/job.h"

// Like job_parse. With no `name`, it is made from the job's first write and a digest of its statements, such
// as update_posts_5f3a9c01d2e4; spacing, comments and the letter case of keywords do not change it.
bool unnamed_parse(struct scope *scope, const char *name, const char *origin, const char *source,
                   struct job *out);
