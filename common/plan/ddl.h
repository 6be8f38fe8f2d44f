// A step of a migration file that is no data statement.
#pragma once

#include "util/json.h"

#define LOCK_ALL "ACCESS EXCLUSIVE"
#define LOCK_WRITES "SHARE ROW EXCLUSIVE"

struct plan_ddl {
    struct strings tables; // locked before all else
    const char *lock;
    struct strings own_sql; // on our tables, and with our rights
    struct strings sql;
    struct strings catch_up; // calls that work off the logs, before the step and again under its lock
    const char *obstacle;    // a query that gives a reason to wait, or no row
    bool completes;          // the logs must be empty, and the run cannot be cancelled afterwards

    // For a cancel. Each statement can be run again.
    struct strings own_undo, undo;
    bool lasts; // it puts a statement of the file in effect

    // STEP_SCAN
    const char *scan;
    bool concurrent;     // `scan` runs outside any transaction, and leaves an invalid index if it fails
    const char *state;   // a query: true once it is done, false while it is unfinished, and no row before
    const char *culprit; // a query for the key of a row that breaks the constraint
    json_t *failure;     // of the last scan, until a turn has answered it
    int64_t rounds;      // in which it has found such rows

    const char *fill;       // a plain job: of STEP_FILL, or the clean-up that a STEP_SCAN has run again
    struct strings in_step; // the texts of those of its statements that are computed again

    const char *danger; // STEP_WAIT: why it waits for `complete`; NULL if it need not
};

extern const struct member_type member_ddl; // see util/record.h
