// Stays with runs until they have ended, and keeps their reports up to date in place.
#pragma once

#include "cli/servers.h"

#include <stdint.h>

#define FOLLOW_FOR_EVER (-1)

// Watches while others drive them, through any outage. Gives EXIT_FINE unless a database was away when the
// time ran out, or could not be read for another reason; either has been logged.
enum exit_code follow_watch(struct servers *servers, json_t *runs, int64_t timeout_ms);

// Drives them in this process, in their order. SIGINT or SIGTERM stops it after the batch in hand, and a
// second one ends the process. Gives EXIT_FINE unless an error has been logged.
enum exit_code follow_drive(struct servers *servers, json_t *runs);

// Gives EXIT_FINE if every run is in `state`, and logs what to do about those that have ended in another.
enum exit_code follow_judge(struct scope *scope, const json_t *runs, const char *state);
