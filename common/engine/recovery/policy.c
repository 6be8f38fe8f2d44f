#include "engine/recovery/policy.h"

enum {
    MOST_CONFLICTS = 50
};

// The classes of SQLSTATE that speak of the statement, the transaction or the server. Functions report bad
// data under any other: pgcrypto as 39000, PostGIS as XX000, and RAISE as it pleases.
static bool spares_rows(const char *sqlstate) {
    static const char *const classes[] = {"08", "0A", "25", "28", "2D", "3B", "3D", "3F",
                                          "40", "42", "53", "55", "57", "58", "72", "HV"};
    for (size_t i = 0; i < COUNT_OF(classes); i++)
        if (text_starts_with(sqlstate, classes[i]))
            return true;
    return false;
}

static enum fault fault_of_sqlstate(const char *sqlstate) {
    static const struct {
        const char *sqlstate;
        enum fault fault;
    } prefixes[] = {{"55P03", FAULT_LOCK}, {"40P01", FAULT_LOCK}, {"40001", FAULT_CONFLICT},
                    {"57014", FAULT_SLOW}, {"21", FAULT_ROW},     {"22", FAULT_ROW},
                    {"23", FAULT_ROW},     {"27", FAULT_ROW},     {"44", FAULT_ROW},
                    {"54", FAULT_ROW}};
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(sqlstate, prefixes[i].sqlstate))
            return prefixes[i].fault;
    if (spares_rows(sqlstate))
        return FAULT_OTHER;
    return FAULT_RAISED;
}

static enum fault fault_of(const struct error *error) {
    // Out of memory, or past a limit that is set for one statement or transaction, such as temp_file_limit.
    bool too_much = text_equal(error->sqlstate, "53200") || text_equal(error->sqlstate, "53400");
    if (too_much && error->kind != ERROR_FATAL)
        return FAULT_LARGE;
    switch (error->kind) {
    case ERROR_SQL:
        return fault_of_sqlstate(error->sqlstate);
    case ERROR_POSTPONED:
        return FAULT_POSTPONED;
    case ERROR_TOO_SLOW:
        return FAULT_SLOW;
    case ERROR_TOO_LARGE:
        return FAULT_LARGE;
    case ERROR_ROW:
        return FAULT_ROW;
    case ERROR_CRASHED:
        return FAULT_CRASH;
    case ERROR_FATAL:
        return FAULT_FATAL;
    default:
        return FAULT_OTHER;
    }
}

struct failure failure_of(const struct error *error, const struct batch *batch) {
    struct failure failure = {.fault = fault_of(error), .rows = batch->limit};
    if (batch->bounded && batch->scanned < batch->limit)
        failure.rows = batch->scanned;
    failure.divisible = batch->limit > 1 && !batch->range.exact && !batch->range.nulls;
    failure.one_key = !failure.divisible && batch->bounded && batch->scanned > 0;
    failure.partly_done = batch->lines.count > 0;
    return failure;
}

// A row that is taken alone is locked first, so the application cannot be what conflicts with it each time.
struct failure failure_review(struct failure failure, const struct pace *pace) {
    bool nothing_left_to_try = pace->narrowing.alone || !failure.rows;
    if (failure.fault == FAULT_CONFLICT && nothing_left_to_try && pace->narrowing.conflicts >= MOST_CONFLICTS)
        failure.fault = FAULT_OTHER;
    return failure;
}

struct decision policy_decide(struct failure failure, struct allowance allowance) {
    enum fault fault = failure.fault;
    bool of_rows = fault != FAULT_OTHER && fault != FAULT_FATAL;
    if (fault == FAULT_POSTPONED || fault == FAULT_LOCK)
        return (struct decision){RESPONSE_WAIT, false};
    if (fault == FAULT_CONFLICT || (of_rows && failure.divisible))
        return (struct decision){RESPONSE_NARROW, false};

    bool may_skip = allowance.skip && of_rows && failure.one_key;
    bool bad_row = failure.rows && (fault == FAULT_ROW || fault == FAULT_LARGE);
    bool for_good = fault == FAULT_FATAL || bad_row || (fault == FAULT_RAISED && may_skip);
    if (!for_good && allowance.retry)
        return (struct decision){RESPONSE_RETRY, true};
    if (may_skip)
        return (struct decision){RESPONSE_SKIP, !for_good};
    return (struct decision){RESPONSE_FAIL, !for_good};
}

// One conflict is chance. More point to busy rows, or to one that is written without pause, which halving
// finds.
static void avoid_conflict(struct failure failure, struct pace *pace) {
    if (++pace->narrowing.conflicts > 1 || !failure.divisible)
        pace_halve(pace, failure.rows);
    pace->narrowing.alone = !failure.divisible && failure.rows > 0;
}

// After a lock, halving lets the rows before the locked one get done, and holds less while it waits.
void policy_narrow(struct failure failure, const struct settings *settings, struct pace *pace) {
    enum fault fault = failure.fault;
    bool of_size = fault == FAULT_SLOW || fault == FAULT_LARGE;
    bool of_a_row =
        fault == FAULT_LOCK || fault == FAULT_ROW || fault == FAULT_RAISED || fault == FAULT_CRASH;
    // A batch that is larger than what an API allows at a time would be postponed for ever.
    bool over_quota = fault == FAULT_POSTPONED && failure.partly_done;
    pace->narrowing.conflicts += fault == FAULT_LOCK;
    if (fault == FAULT_CONFLICT)
        avoid_conflict(failure, pace);
    else if ((fault == FAULT_LARGE || over_quota) && failure.divisible)
        pace_cap(pace, failure.rows);
    else if (of_size && failure.divisible)
        pace_shrink(pace, failure.rows);
    else if (of_a_row && failure.divisible)
        pace_suspect(pace, failure.rows);
    else if (fault == FAULT_SLOW || (fault == FAULT_LARGE && !failure.rows))
        pace_shrink(pace, pace_size(pace, settings));
}
