#include "util/redact.h"

#include "util/text.h"

#include <string.h>

// The first that a SQLSTATE begins with names it.
static const struct {
    const char *start, *words;
} conditions[] = {
    {"08", "connection exception"},
    {"21", "cardinality violation"},
    {"22", "data exception"},
    {"23", "integrity constraint violation"},
    {"25006", "the server is read-only"},
    {"40", "transaction rollback"},
    {"42501", "insufficient privilege"},
    {"42", "syntax error or access rule violation"},
    {"53100", "no space left on the disk"},
    {"53", "insufficient resources"},
    {"54", "program limit exceeded"},
    {"55P03", "lock not available"},
    {"57014", "statement timed out or was cancelled"},
    {"57", "operator intervention"},
    {"58", "system error"},
    {"P0", "raised by a function"},
};

const char *redact_cause(struct scope *scope, const struct error *error) {
    for (size_t i = 0; i < COUNT_OF(conditions); i++)
        if (text_starts_with(error->sqlstate, conditions[i].start))
            return scope_format(scope, "SQLSTATE %s (%s)", error->sqlstate, conditions[i].words);
    if (error->sqlstate[0])
        return scope_format(scope, "SQLSTATE %s", error->sqlstate);
    switch (error->kind) {
    case ERROR_OUTAGE:
        return "lost the connection to PostgreSQL";
    case ERROR_CRASHED:
        return "the program of @command failed";
    case ERROR_TOO_LARGE:
        return "a batch went past its memory limit";
    case ERROR_TOO_SLOW:
        return "a batch went past its time limit";
    default:
        return "the job met an error";
    }
}

static const char *pointing_to_status(struct scope *scope, const char *run, const char *text) {
    return scope_format(scope, "%s; see `backfillctl status %s`", text, run);
}

const char *redact_error(struct scope *scope, const char *run, const char *row, const struct error *error) {
    const char *cause = redact_cause(scope, error);
    return pointing_to_status(scope, run, row ? scope_format(scope, "%s: %s", row, cause) : cause);
}

const char *redact_reason(struct scope *scope, const char *run, const char *reason) {
    static const char *const openings[] = {QUOTE_ATTEMPT, QUOTE_POSTPONED, QUOTE_STUCK, QUOTE_INTERRUPTED};
    const char *kept = reason;
    for (size_t i = 0; reason && i < COUNT_OF(openings); i++) {
        const char *found = strstr(kept, openings[i]);
        if (found)
            kept = scope_copy_bytes(scope, kept, (size_t)(found - kept) + strlen(openings[i]) - strlen(": "));
    }
    return kept == reason ? reason : pointing_to_status(scope, run, kept);
}
