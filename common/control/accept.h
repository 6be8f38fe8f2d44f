// Closes work as good enough, so that gates, @after and alerts pass.
#pragma once

#include "job/job.h"
#include "store/acceptance.h"

// ERROR_USAGE for a reason that is blank, over 1000 bytes or not UTF-8. The calls below check this too.
bool control_check_reason(struct scope *scope, const char *reason);

// For a run that is failed, partial or cancelled, or has not begun. Any other is ERROR_FAILED. A migration's
// run is also taken back: see take_back.h.
bool control_accept(struct scope *scope, struct pg *pg, const char *run, struct acceptance acceptance,
                    struct strings *notes);

// The same for the job's run with these arguments, which are texts as typed. If it has none, one is recorded,
// and its SQL is not checked, as its tables may be gone. Gives the run's id, or NULL.
const char *control_accept_job(struct scope *scope, struct pg *pg, const struct job *job,
                               const json_t *arguments, struct acceptance acceptance, struct strings *notes);
