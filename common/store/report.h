// What one database knows of its runs, as JSON. Nothing here writes, and the schema must exist.
// Each call is a transaction of its own. The fields are listed in docs/reference.md.
#pragma once

#include "pg/pg.h"
#include "store/state.h"

// All that is set must hold.
struct report_filter {
    const char *run;
    const char *job;
    bool active;  // only runs that have not ended
    bool latest;  // only the latest run of each job and arguments
    bool counted; // of a `job`, only the runs that a gate asks about under this session's search path
    // Of the runs that have ended, only this many, those that ended last; 0: all. A latest run that is failed
    // or partial is never left out.
    int64_t ended_limit;
};

// An array of run objects, newest first, borrowed from the scope; NULL on an error. `database` is only
// copied into them. They know of recorded pauses, and nothing of Redis.
json_t *report_runs(struct scope *scope, struct pg *pg, const char *database, struct report_filter filter);

// Far cheaper than their reports: a row for each of these runs that is active, with its `id` and `started`.
const struct rows *report_active(struct scope *scope, struct pg *pg, struct strings runs);

// The flags that would pause this run, without the prefix.
struct strings report_flags(struct scope *scope, const json_t *run);
// Shows an active run as paused by `flag`, for `remaining_ms` or, if that is 0, until it is resumed.
void report_pause(struct scope *scope, json_t *run, const char *flag, int64_t remaining_ms);
// Adds to the run's `reason`.
void report_add_reason(struct scope *scope, json_t *run, const char *reason);

// These give arrays in the same way, of at most `limit` objects (0: all) from after number `after` (-1: from
// the first). Errors are numbered by "id", and audit records by "lane".
json_t *report_errors(struct scope *scope, struct pg *pg, const char *run, int64_t after, int64_t limit);
json_t *report_audit(struct scope *scope, struct pg *pg, const char *run, int64_t after, int64_t limit);
// The lanes that are open, held or failed, the open ones first.
json_t *report_lanes(struct scope *scope, struct pg *pg, const char *run, int64_t limit);
