// Records a run, unless the job already has one with these arguments.
#pragma once

#include "control/precedence.h"
#include "store/runs.h"
#include "store/turns.h"

struct launch_request {
    const struct job *job;
    const json_t *arguments;          // texts, as typed
    const json_t *settings;           // from flags, as job/settings.h stores them; they win over the file's
    const char *jobs_folder;          // to follow @after
    const char *started_by;           // NULL: this process's user
    bool reads_files;                 // the arguments are this user's own, so they may name files for @input
    const struct precedence *earlier; // the jobs before it in the same order; or NULL
    bool again, from_start;
};

struct launch {
    const char *run;
    bool created;                   // else `run` is the latest run with these arguments
    enum run_state state;           // as stored
    bool source_changed;            // the job's file differs from the one that `run` was begun with
    struct strings after;           // the nearest jobs that it waits for
    bool stranded;                  // it waits for an earlier run that has ended without success
    const char *lapse;              // why the run that a new one replaces no longer counts; or NULL
    struct strings warnings, notes; // of its plan; only for a new run
};

// Has PostgreSQL check the job first; a bad job is ERROR_USAGE with its file and line. All or nothing.
// A run that `again` may not replace is reported like any other existing run.
bool launch_run(struct scope *scope, struct pg *pg, const struct launch_request *request, struct launch *out);

// For a run that is known by its id: sets only `run`, `after` and `stranded`.
bool launch_find(struct scope *scope, struct pg *pg, const char *run, struct launch *out);

// The plan and the settings that a new run would have. It checks the job in the same way, but for @after,
// records nothing, and needs no schema.
bool launch_foresee(struct scope *scope, struct pg *pg, const struct launch_request *request, struct run *run,
                    struct strings *warnings);

// Arguments as runs.args stores them, for finding a run by `name=value`: each of `typed` is normalised by
// the type that run `run` declares for it, which may read a file of this machine.
// NULL with ERROR_USAGE for an unknown name or a bad value.
json_t *launch_normalise(struct scope *scope, struct pg *pg, const char *run, const json_t *typed);
