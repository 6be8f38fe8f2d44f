#include "batch/c_pair.h"

#include "job/catalog.h"
#include "util/clock.h"
#include "util/json.h"

// What the job is lent comes first, so that its pointer leads back here.
struct call {
    struct backfill_batch lent;
    struct batch *batch;
    const struct backfill_job *job;
    const char *explanation;
    bool failed; // a statement did; the scope has the error
};

static const PGresult *execute(struct backfill_batch *lent, const char *text, int count,
                               const char *const *values) {
    struct call *call = (struct call *)lent;
    if (call->failed)
        return NULL;
    struct scope *scope = call->batch->scope;
    struct sql *sql = sql_new(scope, "%s", text);
    for (int i = 0; i < count; i++)
        strings_add(scope, &sql->values, values[i]);
    const PGresult *result = pg_run_raw(scope, call->batch->pg, sql);
    call->failed = !result;
    if (call->failed && scope->error.kind == ERROR_OUTAGE)
        lent->connection = NULL;
    return result;
}

static const char *argument(struct backfill_batch *lent, const char *name) {
    return json_get_text(((struct call *)lent)->batch->plan->values, name);
}

static void explain(struct backfill_batch *lent, const char *reason) {
    struct call *call = (struct call *)lent;
    call->explanation = scope_copy(call->batch->scope, reason);
}

static bool open_call(struct batch *batch, struct call *call) {
    *call =
        (struct call){.lent = {.execute = execute, .argument = argument, .explain = explain}, .batch = batch};
    call->job = catalog_c_job(batch->scope, batch->jobs_folder, batch->plan->job.name);
    call->lent.connection = call->job ? pg_lend(batch->scope, batch->pg) : NULL;
    return call->lent.connection != NULL;
}

static bool close_call(struct call *call, enum backfill_result result) {
    struct scope *scope = call->batch->scope;
    if (call->failed)
        return false;
    PGTransactionStatusType status = PQtransactionStatus(call->lent.connection);
    if (status == PQTRANS_IDLE)
        return scope_fail(scope, ERROR_FATAL, "the job ended the batch's transaction, which it must not do");
    if (PQstatus(call->lent.connection) != CONNECTION_OK)
        return scope_fail(scope, ERROR_OUTAGE, "lost the connection to PostgreSQL");
    if (result == BACKFILL_DONE)
        return status == PQTRANS_INTRANS ||
               scope_fail(scope, ERROR_FAILED, "the job passed over an error: %s",
                          PQerrorMessage(call->lent.connection));
    enum error_kind kind = result == BACKFILL_PUT_OFF ? ERROR_POSTPONED
                           : result == BACKFILL_RETRY ? ERROR_FAILED
                                                      : ERROR_FATAL;
    const char *fallback =
        kind == ERROR_POSTPONED ? "the job has put itself off" : "the job failed, and did not say why";
    return scope_fail(scope, kind, "%s", call->explanation ? call->explanation : fallback);
}

// PostgreSQL ends a session that keeps it waiting. Taken for an outage, such a batch would come back for
// ever.
static bool close_batch_call(struct call *call, enum backfill_result result) {
    const struct batch *batch = call->batch;
    bool done = close_call(call, result);
    if (clock_ms() - batch->called_ms <= batch->settings->statement_timeout_ms ||
        (!done && batch->scope->error.kind != ERROR_OUTAGE))
        return done;
    return scope_fail(batch->scope, ERROR_TOO_SLOW,
                      "the job's query and update took longer than statement-timeout");
}

static bool read_last_key(const struct call *call, struct strings *key) {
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
    struct call call;
    const struct strings *cursor = &batch->range.after;
    batch->called_ms = clock_ms();
    if (!open_call(batch, &call) ||
        !close_batch_call(&call, call.job->query(&call.lent, cursor->count ? cursor->items : NULL,
                                                 batch->range.exact ? 1 : batch->limit, &batch->result)))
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
    struct call call;
    if (!open_call(batch, &call) || !close_batch_call(&call, call.job->update(&call.lent, batch->result)))
        return false;
    batch->changed = call.lent.rows_changed;
    return true;
}

bool c_pair_count(struct batch *batch, int64_t *total) {
    struct call call;
    *total = -1;
    return open_call(batch, &call) &&
           (!call.job->count || close_call(&call, call.job->count(&call.lent, total)));
}

const struct pair c_pair = {.query = query, .update = update};
