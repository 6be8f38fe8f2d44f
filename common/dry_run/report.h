// The report of a dry run, as --json gives it.
#pragma once

#include "dry_run/trial.h"

// One that holds what the plan says, and no samples yet.
json_t *report_new(struct scope *scope, const struct plan *plan, const char *database);
// Adds what the samples of the job, or of one of its steps, have shown.
bool report_add_trial(json_t *report, struct trial *trial);
// Adds a sentence to `warnings`, `notes` or `not_rolled_back`, unless it is there.
void report_say(json_t *report, const char *list, const char *sentence);
// For a job of which some part could not be tried.
void report_drop_estimates(json_t *report);
