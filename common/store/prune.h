// Drops what runs that have ended leave behind. The latest run of each job and arguments always stays, with
// its counters, audit records and errors: it is what tells `enqueue` and `check` that the job has run.
#pragma once

#include "pg/pg.h"

struct remains {
    const char *run;
    const char *ended_at;
    int64_t undo_bytes;     // -1 if there is no such table
    int64_t snapshot_bytes; // of all its other tables; -1 if it has none
    bool superseded;        // by a later run that succeeded, so that its whole record can go
};

// `out->run` is NULL if the run has nothing to drop, or has not been over for `age_ms`.
bool prune_find(struct scope *scope, struct pg *pg, const char *run, int64_t age_ms, struct remains *out);
// All or nothing. ERROR_FAILED if the run has been retried or undone since it was found.
bool prune_drop(struct scope *scope, struct pg *pg, const struct remains *remains);
