// The runs that a command line means by `JOB [name=value ...] [--database NAME]`.
#pragma once

#include "cli/program.h"
#include "cli/survey.h"

struct target {
    struct servers servers;
    const char *reference; // as typed; NULL if the line names no job
    json_t *arguments;
    // As last found:
    const char *job;       // its name; NULL if `reference` is, or is a run's id
    json_t *runs;          // newest first; may be empty
    const char *elsewhere; // after target_find_counted, the tables of some run, whether that counts or not
    bool has_tenants;      // its latest run has @tenants or @schemas
};

enum target_needs {
    TARGET_JOB = 1, // the line must name one
    TARGET_REDIS = 2,
};

// Reads the line, and connects to nothing yet. Errors are ERROR_USAGE.
bool target_open(struct invocation *invocation, unsigned needs, struct target *out);

// Surveys the databases; one that is down is left to servers_complain. A reference that is known neither
// there nor in the jobs folder is ERROR_USAGE.
bool target_find(struct scope *scope, struct target *target, struct report_filter filter);
// Keeps only the runs that have the line's arguments.
bool target_narrow(struct scope *scope, struct target *target);
// target_find for the latest run of each set of arguments, then target_narrow.
bool target_find_latest(struct scope *scope, struct target *target);
// The same for a gate: a run counts only if the job's names mean its tables under this session's search path.
bool target_find_counted(struct scope *scope, struct target *target);

// For a command that found no run: logs why, and gives its exit code.
enum exit_code target_complain_of_none(struct scope *scope, const struct target *target);
// ERROR_USAGE, with the choices, if `runs` have more than one set of arguments.
bool target_check_one_work(struct scope *scope, const json_t *runs);
