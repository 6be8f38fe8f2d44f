// Stays with runs until they have ended, and keeps their reports up to date in place. A run whose report has
// "after", an array of jobs, is given up on once an earlier run of one of those has ended without success.
#pragma once

#include "cli/servers.h"

#include <stdint.h>

#define FOLLOW_FOR_EVER (-1)

// Watches while others drive them, through any outage, until SIGINT or SIGTERM. Gives EXIT_FINE unless a
// database was down when the time ran out, or could not be read for another reason; either has been logged.
// With `completes`, a migration's run may complete for as long as it is watched.
enum exit_code follow_watch(struct servers *servers, json_t *runs, int64_t timeout_ms, bool completes);

// Takes their turns in this process, in their order, and prints nothing but progress.
enum exit_code follow_drive(struct servers *servers, json_t *runs);

#define FOLLOW_FLAGS                                                                                         \
    {"wait", NULL, "follow the run, and exit by its result", NULL}, {                                        \
        "inline", NULL, "run it in this process, with no Redis and no worker", NULL                          \
    }

// Watches them, or with --inline drives them here, each after those that it waits for; then, without --json,
// prints how each stands. Gives EXIT_FINE if each has succeeded, or has been undone if it was being undone.
// SIGINT or SIGTERM stops the driving after the batches in hand, and a second one ends the process.
enum exit_code follow_through(struct servers *servers, json_t *runs, const struct options *options,
                              int64_t timeout_ms);

// Gives EXIT_FINE if every run has succeeded, and logs what to do about those that have ended otherwise.
enum exit_code follow_judge(struct scope *scope, const json_t *runs);
