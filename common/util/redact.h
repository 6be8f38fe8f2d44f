// What may be said of a run outside PostgreSQL: in Redis, and in a worker's log.
//
// The message of an error can quote an argument or a row anywhere: in its first line, its DETAIL, a RAISE or
// a program's stderr. So no part of one is shown. Its place is taken by words of our own.
#pragma once

#include "util/scope.h"

// In a lane's reason, an error's message may only follow one of these.
#define QUOTE_ATTEMPT " failed: "
#define QUOTE_POSTPONED "postponed by the job: "
#define QUOTE_STUCK "a worker cannot go on: "
#define QUOTE_INTERRUPTED "the batch was interrupted: "

// Says what kind of error it was, and where its message is. `row` names the row at fault by its key, or is
// NULL.
const char *redact_error(struct scope *scope, const char *run, const char *row, const struct error *error);
// Only the kind: "SQLSTATE 23514 (integrity constraint violation)".
const char *redact_cause(struct scope *scope, const struct error *error);
// Ends a reason where it begins to quote an error. NULL gives NULL.
const char *redact_reason(struct scope *scope, const char *run, const char *reason);
