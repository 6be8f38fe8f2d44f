#include "batch/batch.h"

#include "util/clock.h"

enum {
    LONG_IDLE_MS = 20000 // the client of long work may be waiting for its second connection
};

// A C job works between its statements, and may take as long there as in one. Where the planner takes a
// lookup for a read from the disk, it would rather hash all of a joined table of 100,000 rows, in every
// batch.
struct transaction batch_transaction(const struct plan *plan, const struct settings *settings) {
    return (struct transaction){.cheap_lookups = true,
                                .lock_timeout_ms = settings->lock_timeout_ms,
                                .statement_timeout_ms = settings->statement_timeout_ms,
                                .idle_timeout_ms =
                                    plan->job.kind == JOB_C ? settings->statement_timeout_ms : 0,
                                .search_path = plan->search_path,
                                .session = plan->session};
}

struct transaction batch_long_transaction(const struct plan *plan, const struct settings *settings) {
    struct transaction transaction = batch_transaction(plan, settings);
    transaction.statement_timeout_ms = settings->snapshot_timeout_ms;
    transaction.idle_timeout_ms = LONG_IDLE_MS;
    transaction.cheap_lookups = false;
    return transaction;
}

bool batch_check_deadline(const struct batch *batch) {
    return !batch->deadline_ms || clock_ms() <= batch->deadline_ms ||
           scope_fail(batch->scope, ERROR_TOO_SLOW, "the batch ran far past batch-time");
}

bool batch_try(struct batch *batch) {
    const struct pair *pair = batch->pair;
    if (!pair->query(batch))
        return false;
    if (!batch->scanned)
        return true;
    if ((pair->transform && !pair->transform(batch)) || !pair->update(batch))
        return false;
    pg_check_constraints(batch->scope, batch->pg);
    return pg_flush(batch->scope, batch->pg);
}

struct progress batch_progress(const struct batch *batch) {
    return (struct progress){.through = batch->range.through,
                             .whole = batch->whole,
                             .more_slices = batch->more_slices,
                             .scanned = batch->scanned,
                             .changed = batch->changed,
                             .updated = batch->updated,
                             .hot = batch->hot,
                             .seen = batch->seen};
}

bool batch_bound(struct batch *batch) {
    batch->bounded = batch->fits || walk_narrow(batch->scope, &batch->walk, &batch->range, batch->limit,
                                                &batch->scanned, &batch->whole);
    return batch->bounded;
}
