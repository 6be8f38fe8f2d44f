// A run's report in words. The text is not yet safe for a terminal: write it with cli/output.h or the log.
#pragma once

#include "util/text.h"

#include <stdint.h>

// An object of texts as " column=a table=t", with a space before each pair, and quoted for a shell.
const char *describe_pairs(struct scope *scope, const json_t *pairs);
// "fill_column column=a table=t"
const char *describe_work(struct scope *scope, const json_t *run);
// "fill_column column=a table=t (run 3fa2 on shard1)"; the default database goes unnamed.
const char *describe_run(struct scope *scope, const json_t *run);
// One line: the run, its state, what it has done, and its reason or error.
const char *describe_state(struct scope *scope, const json_t *run);
// "by ann@host at 2025-01-31 12:00:00 UTC: REASON" for a run that was accepted; else NULL.
const char *describe_acceptance(struct scope *scope, const json_t *run);
// What to do about a run that has ended and has not succeeded; else NULL.
const char *describe_next_step(struct scope *scope, const json_t *run);

// "1 row", "1,234 rows"
const char *describe_amount(struct scope *scope, int64_t count, const char *one, const char *several);
// Each of these is "-" where the report has null.
const char *describe_count(struct scope *scope, const json_t *report, const char *field);
const char *describe_seconds(struct scope *scope, const json_t *report, const char *field);
const char *describe_time(struct scope *scope, const json_t *report, const char *field); // in UTC
const char *describe_progress(struct scope *scope, const json_t *run); // "42%", else tenants: "3/10"
