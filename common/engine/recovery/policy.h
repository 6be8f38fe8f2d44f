// Chooses what follows a batch that failed: waiting, narrowing, skipping, retrying or failing. No other
// place makes that choice: the engine, the dry run and `check --verify` all ask here. No I/O.
#pragma once

#include "batch/batch.h"
#include "pace/pace.h"

enum fault {
    FAULT_POSTPONED, // the job asks to come back later
    FAULT_LOCK,      // the application holds what the batch wants
    FAULT_CONFLICT,  // the application has written a row since the batch began
    FAULT_SLOW,
    FAULT_LARGE,  // for our memory, or for the server's or its table of locks
    FAULT_ROW,    // some row's data will never do
    FAULT_RAISED, // a trigger or function objects, perhaps to one row and perhaps not for good
    FAULT_CRASH,  // a program failed, perhaps over one row and perhaps not for good
    FAULT_OTHER,
    FAULT_FATAL,
};

struct failure {
    enum fault fault;
    int64_t rows;     // of the batch, at most; 0 if none had begun
    bool divisible;   // a smaller batch can be tried
    bool one_key;     // the fault lies with the rows of one known key
    bool partly_done; // a program had answered some of its rows
};

// What the caller is allowed.
struct allowance {
    bool skip;  // to pass over a bad row
    bool retry; // another attempt, should this one be spent
};

enum response {
    RESPONSE_WAIT,   // and try again
    RESPONSE_NARROW, // try again at once, with the rows that policy_narrow leaves
    RESPONSE_SKIP,
    RESPONSE_RETRY,
    RESPONSE_FAIL,
};

struct decision {
    enum response response;
    bool spends_attempt;
};

// `batch` is all zero if none had begun.
struct failure failure_of(const struct error *error, const struct batch *batch);
// The same, in the light of what the lane has met before: a conflict that nothing helps against is none.
struct failure failure_review(struct failure failure, const struct pace *pace);
struct decision policy_decide(struct failure failure, struct allowance allowance);
// Sets the size of the batch that is tried next.
void policy_narrow(struct failure failure, const struct settings *settings, struct pace *pace);
