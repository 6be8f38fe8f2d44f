// The work of one batch, inside a transaction that the caller holds. It knows nothing of lanes or the fence.
#pragma once

#include "job/settings.h"
#include "render/walk.h"
#include "window/window.h"

enum {
    BATCH_MOST_BYTES = 32 * 1024 * 1024, // of the rows that one batch fetches, or that a program writes
    BATCH_MOST_LISTED = 1000,            // of the wrong rows that one batch of @verify lists
};

struct batch {
    struct scope *scope;
    struct pg *pg;
    const struct plan *plan;
    const struct settings *settings;
    const char *jobs_folder;
    enum phase phase;
    const json_t *tenant; // its row of @tenants, where the phase goes by tenant

    // From its source.
    const struct pair *pair;
    struct walk walk;
    struct origin origin; // the table in which its range names rows, if there is one

    // `query` cuts the range down to about `limit` rows, and sets `scanned` and `whole`.
    struct range range;
    int64_t limit;
    bool fits;           // the caller has set those two: the range need not be measured
    int64_t more_slices; // of its window, that a range which fits has beyond the first
    bool lock_first;     // it runs at READ COMMITTED, and so must lock what it writes
    bool watch_hot;      // count `updated` and `hot`
    int64_t deadline_ms; // for its update, by clock_ms; 0: none

    bool bounded; // the range is final, so a later error lies in its rows
    bool whole;   // the range was not cut
    int64_t scanned, changed;
    int64_t updated, hot;    // row versions written in the walked table, and the heap-only ones among them
    int64_t flagged;         // rows that @verify found wrong, or that undo left alone
    const struct rows *keys; // of those rows
    struct digest seen;
    bool unchanged;         // its error is that of @expect-all
    int64_t retry_after_ms; // how long a program that has postponed it asks to be left alone

    // Handed from one callback to the next.
    const struct rows *rows;
    const struct rows *locked; // the keys of the rows that :batch is narrowed to, or NULL
    const PGresult *result;
    struct strings lines;
    int64_t called_ms;
};

// A job's callbacks. A failure leaves the scope's error set.
struct pair {
    bool (*query)(struct batch *batch);
    // Optional. It needs no transaction, and is to be run outside one.
    bool (*transform)(struct batch *batch);
    // Not called if `query` scanned no rows.
    bool (*update)(struct batch *batch);
};

// The limits under which a job's statements run.
struct transaction batch_transaction(const struct plan *plan, const struct settings *settings);
// The same for what is done once, and may take long.
struct transaction batch_long_transaction(const struct plan *plan, const struct settings *settings);
// All of the pair in the one transaction, and then deferred constraints: for work that will be rolled back.
bool batch_try(struct batch *batch);

// What it has done, for its window.
struct progress batch_progress(const struct batch *batch);

// For pairs: a `query` that only bounds the range.
bool batch_bound(struct batch *batch);
// Between the statements of an update that has many: ERROR_TOO_SLOW once the deadline has passed.
bool batch_check_deadline(const struct batch *batch);
