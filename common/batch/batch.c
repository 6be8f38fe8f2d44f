#include "batch/batch.h"

// A C job works between its statements, and may take as long there as in one.
struct transaction batch_transaction(const struct plan *plan, const struct settings *settings) {
    return (struct transaction){.lock_timeout_ms = settings->lock_timeout_ms,
                                .statement_timeout_ms = settings->statement_timeout_ms,
                                .idle_timeout_ms =
                                    plan->job.kind == JOB_C ? settings->statement_timeout_ms : 0,
                                .search_path = plan->search_path,
                                .session = plan->session};
}

struct transaction batch_long_transaction(const struct plan *plan, const struct settings *settings) {
    struct transaction transaction = batch_transaction(plan, settings);
    transaction.statement_timeout_ms = settings->snapshot_timeout_ms;
    return transaction;
}

// The role may have no right to lock them, and those of some views cannot be locked.
bool batch_lock(const struct batch *batch, struct sql *rows) {
    struct scope *scope = batch->scope;
    struct rows *locked;
    sql_add(rows, " FOR NO KEY UPDATE");
    if (!pg_try(scope, batch->pg, rows, &locked))
        return false;
    if (!locked && !text_starts_with(scope->error.sqlstate, "42") &&
        !text_equal(scope->error.sqlstate, "0A000"))
        return false;
    scope_clear_error(scope);
    return true;
}

// pg_class is read through the snapshot, while pg_relation_filenode knows the present.
void batch_check_rewrites(const struct batch *batch) {
    pg_later(
        batch->scope, batch->pg,
        "DO $$BEGIN PERFORM FROM pg_class WHERE oid = ANY (ARRAY(SELECT relation FROM pg_lock_status()"
        " WHERE pid = pg_backend_pid())) AND relfilenode NOT IN (0, pg_relation_filenode(oid));"
        " IF FOUND THEN RAISE serialization_failure USING MESSAGE = 'a table was rewritten'; END IF; END$$");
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
