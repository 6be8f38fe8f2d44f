// Adds 1 to t.n, in a job that names its table. The tests build it with other statements as well.
#include <pgbackfill.h>

#include <stdlib.h>

#ifndef QUERY
#define QUERY "SELECT a, ':batch' FROM t WHERE :batch AND n > -$1::int ORDER BY a"
#endif
#ifndef CONDITION
#define CONDITION "a BETWEEN $1 AND $2 AND :batch"
#endif

static enum backfill_result query(struct backfill_batch *batch, const char *const *cursor, int64_t limit,
                                  const PGresult **rows) {
    *rows = batch->execute(batch, QUERY, 1, (const char *[]){"9"});
    return *rows && !cursor && limit > 0 ? BACKFILL_DONE : BACKFILL_RETRY;
}

static enum backfill_result update(struct backfill_batch *batch, const PGresult *rows) {
    const char *range[] = {PQgetvalue(rows, 0, 0), PQgetvalue(rows, PQntuples(rows) - 1, 0)};
    const PGresult *result =
        batch->execute(batch, "UPDATE t SET n = n + 1, batch = txid_current() WHERE " CONDITION, 2, range);
    if (!result)
        return BACKFILL_RETRY;
    batch->rows_changed = strtoll(PQcmdTuples((PGresult *)result), NULL, 10);
    return BACKFILL_DONE;
}

BACKFILL_JOB(bump) = {.abi_version = BACKFILL_ABI_VERSION,
                      .header = "-- @batch-size 40\n",
                      .key_columns = 1,
                      .query = query,
                      .update = update,
                      .table = "t"};
