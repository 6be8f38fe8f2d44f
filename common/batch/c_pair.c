#include "batch/c_pair.h"

#include "batch/c_call.h"
#include "util/clock.h"

static bool read_last_key(const struct c_call *call, struct strings *key) {
    struct batch *batch = call->batch;
    int last = PQntuples(batch->result) - 1;
    *key = (struct strings){0};
    for (int i = 0; i < call->job->key_columns; i++) {
        if (i >= PQnfields(batch->result) || PQgetisnull(batch->result, last, i))
            return scope_fail(batch->scope, ERROR_FATAL, "the job's query gave no value for key column %d",
                              i + 1);
        strings_add(batch->scope, key, PQgetvalue(batch->result, last, i));
    }
    return !range_same_key(*key, batch->range.after) ||
           scope_fail(batch->scope, ERROR_FATAL,
                      "the job's query gave the row at the cursor again; ask for keys after it");
}

// A row that is tried again is the one after its old cursor, if it is still there.
static bool query(struct batch *batch) {
    struct c_call call;
    int64_t limit = batch->limit;
    if (batch->range.exact)
        limit = 1;
    const char *const *cursor = NULL;
    if (batch->range.after.count)
        cursor = batch->range.after.items;
    batch->called_ms = clock_ms();
    if (!c_call_open(batch, &call) ||
        !c_call_close_timed(&call, call.job->query(&call.lent, cursor, limit, &batch->result)))
        return false;
    batch->scanned = PQntuples(batch->result);
    batch->whole = !batch->scanned || batch->range.exact;
    struct strings key = batch->range.after;
    if (batch->scanned && !read_last_key(&call, &key))
        return false;
    if (batch->range.exact && !range_same_key(key, batch->range.through))
        batch->scanned = 0;
    batch->range.through = key;
    batch->bounded = true;
    return true;
}

static bool update(struct batch *batch) {
    struct c_call call;
    if (!c_call_open(batch, &call) || !c_call_close_timed(&call, call.job->update(&call.lent, batch->result)))
        return false;
    batch->changed = call.lent.rows_changed;
    return true;
}

bool c_pair_count(struct batch *batch, int64_t *total) {
    struct c_call call;
    *total = -1;
    return c_call_open(batch, &call) &&
           (!call.job->count || c_call_close(&call, call.job->count(&call.lent, total)));
}

const struct pair c_pair = {.query = query, .update = update};
