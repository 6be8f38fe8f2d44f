#include "batch/c_table_pair.h"

#include "batch/c_call.h"
#include "batch/guard.h"
#include "batch/locking.h"
#include "util/clock.h"

#include <inttypes.h>

// At READ COMMITTED the rows are locked before the job reads them.
static bool query(struct batch *batch) {
    if (!batch_bound(batch) || !batch->scanned)
        return batch->bounded;
    if (batch->lock_first && !locking_secure(batch))
        return false;
    struct c_call call;
    batch->called_ms = clock_ms();
    if (!c_call_open(batch, &call) ||
        !c_call_close_timed(&call, call.job->query(&call.lent, NULL, INT32_MAX, &batch->result)))
        return false;
    return call.used_batch ||
           scope_fail(batch->scope, ERROR_FATAL,
                      "the job names a table, and its query has no :batch, so each batch would get all rows");
}

// The usual slip is an update between the first key and the last, which takes in other stripes.
static bool check_reach(const struct c_call *call) {
    const struct batch *batch = call->batch;
    int64_t given = PQntuples(batch->result);
    bool can_tell = call->statements && !call->used_batch && !batch->plan->walk.has_after_trigger;
    if (!can_tell || batch->updated <= given * call->statements)
        return true;
    return scope_fail(batch->scope, ERROR_FATAL,
                      "the job's update was given %" PRId64 " row(s) and changed %" PRId64
                      " of %s, and was rolled back; it must find its rows by their keys or by :batch",
                      given, batch->updated, batch->plan->table);
}

static bool update(struct batch *batch) {
    if (!PQntuples(batch->result))
        return true;
    struct c_call call;
    struct counts counts = {.before = guard_send_counts(batch)};
    if (!c_call_open(batch, &call) || !c_call_close_timed(&call, call.job->update(&call.lent, batch->result)))
        return false;
    counts.after = guard_send_counts(batch);
    if (!pg_flush(batch->scope, batch->pg))
        return false;
    batch->updated = counts_gain(counts, "updated");
    batch->hot = counts_gain(counts, "hot");
    batch->changed = call.lent.rows_changed;
    return check_reach(&call);
}

const struct pair c_table_pair = {.query = query, .update = update};
