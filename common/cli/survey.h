// The status of runs across databases, with what Redis adds to it. Nothing here prints or writes.
#pragma once

#include "cli/servers.h"
#include "queue/roster.h"
#include "store/report.h"

// Reaches every database, and gives the reports of its runs in one array, newest first. A database that
// cannot be read is left out, with its `problem` set.
json_t *survey_runs(struct scope *scope, struct servers *servers, struct report_filter filter);

// The same for `reference`: a job's name, the path of its file, or a run's id. `filter` names no job or run.
json_t *survey_find(struct scope *scope, struct servers *servers, const char *reference,
                    struct report_filter filter);

// One run's report, or NULL on an error.
json_t *survey_run(struct scope *scope, const struct database *database, const char *id);

// Those of `runs` that have all these arguments, however their values are spelt. NULL on an error.
json_t *survey_narrow(struct scope *scope, const struct servers *servers, const json_t *runs,
                      const json_t *arguments);

// Completes the `state` and `reason` of active runs: flags that only Redis holds, a queue with no worker,
// and a Redis that is down.
void survey_consult_redis(struct scope *scope, const struct servers *servers, json_t *runs);
// Whether some worker takes this queue of the database, under any of its names.
bool survey_is_served(const struct servers *servers, struct roster roster, const struct database *database,
                      const char *queue);
