// One call of a C job's callback: what the job is lent, and what is made of its result.
#pragma once

#include "batch/batch.h"

#include <pgbackfill.h>

// What the job is lent comes first, so that its pointer leads back here.
struct c_call {
    struct backfill_batch lent;
    struct batch *batch;
    const struct backfill_job *job;
    const char *explanation;
    bool failed;        // a statement did; the scope has the error
    int64_t statements; // that it has run through `execute`
    bool used_batch;    // one of them had :batch
};

bool c_call_open(struct batch *batch, struct c_call *call);
bool c_call_close(struct c_call *call, enum backfill_result result);
// The same for `query` and `update`, which together may take statement-timeout from the batch's `called_ms`.
bool c_call_close_timed(struct c_call *call, enum backfill_result result);
