// The three programs, as a user runs them. For one in the background, use child_start.
#pragma once

#include "support/child.h"
#include "util/json.h"

// Each gives a struct outcome.
#define enqueue(...) child_run("enqueue", __VA_ARGS__)
#define backfillctl(...) child_run("backfillctl", __VA_ARGS__)
// Gives a struct child, at once: start_worker() or start_worker("--concurrency", "1").
#define start_worker(...) child_start("backfill-worker" __VA_OPT__(, ) __VA_ARGS__)

// What a program printed, which must be JSON.
json_t *output_json(struct outcome outcome);

// The newest run in `backfillctl status JOB --json`. JOB may be a run's id.
json_t *status_of(const char *job);
// One of its fields: a string as it is, anything else as JSON ("1000", "null").
const char *status_field(const char *job, const char *field);
#define status_number(job, field) number_in(status_field(job, field))

#define assert_status(job, field, expected) assert_text(status_field(job, field), expected)
#define await_status(job, field, expected) await_text(status_field(job, field), expected)
#define await_state(job, state) await_status(job, "state", state)
#define await_reason(job, part) await_contains(status_field(job, "reason"), part)
