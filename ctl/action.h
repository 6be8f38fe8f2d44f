// What an operator can do, from the command line or the dashboard. Nothing here prints.
//
// `run` is a report from cli/survey.h, and `servers` has been reached by that survey. A call that succeeds
// adds to `warnings` what it had to leave for the workers to catch up on.
#pragma once

#include "cli/servers.h"
#include "job/job.h"
#include "store/acceptance.h"

// These concern `run` if it is given, else every run of `job`, else everything. They succeed as long as Redis
// or each database concerned has taken the change. `duration_ms` 0 pauses until it is resumed. With no
// `run`, they reach the servers themselves.
bool action_pause(struct scope *scope, struct servers *servers, const char *job, const json_t *run,
                  int64_t duration_ms, struct strings *warnings);
bool action_resume(struct scope *scope, struct servers *servers, const char *job, const json_t *run,
                   struct strings *warnings);

// Tells the workers of a run that is new or has changed, and brings `run` up to date.
bool action_announce(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings);

// These do as control/ says, and announce the run. A run in the wrong state
// is ERROR_FAILED, and a bad setting or job is ERROR_USAGE.
bool action_cancel(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings);
bool action_complete(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings);
// `reloaded` may be NULL.
bool action_retry(struct scope *scope, struct servers *servers, json_t *run, const struct job *reloaded,
                  struct strings *warnings);
bool action_undo(struct scope *scope, struct servers *servers, json_t *run, struct strings *warnings);
bool action_accept(struct scope *scope, struct servers *servers, json_t *run, struct acceptance acceptance,
                   struct strings *warnings);
// `settings` is as job/settings.h stores them. It may hold `throttle`, which is SQL.
bool action_set(struct scope *scope, struct servers *servers, json_t *run, const json_t *settings,
                struct strings *warnings);
// The same before a retry or an undo, so that its first batch has them. A run that is under way keeps its
// own.
bool action_prepare(struct scope *scope, struct servers *servers, json_t *run, const json_t *settings);
