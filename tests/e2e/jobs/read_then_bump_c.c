// Adds 1 to counters.n, by reading it and then writing it. The engine chooses the rows.
#include <pgbackfill.h>

static enum backfill_result query(struct backfill_batch *batch, const char *const *cursor, int64_t limit,
                                  const PGresult **rows) {
    (void)cursor, (void)limit;
    *rows = batch->execute(batch, "SELECT id, n FROM counters WHERE :batch ORDER BY id", 0, NULL);
    return *rows ? BACKFILL_DONE : BACKFILL_RETRY;
}

static enum backfill_result update(struct backfill_batch *batch, const PGresult *rows) {
    for (int row = 0; row < PQntuples(rows); row++, batch->rows_changed++)
        if (!batch->execute(batch, "UPDATE counters SET n = $2::int + 1 WHERE id = $1", 2,
                            (const char *[]){PQgetvalue(rows, row, 0), PQgetvalue(rows, row, 1)}))
            return BACKFILL_RETRY;
    return BACKFILL_DONE;
}

BACKFILL_JOB(read_then_bump_c) = {.abi_version = BACKFILL_ABI_VERSION,
                                  .key_columns = 1,
                                  .query = query,
                                  .update = update,
                                  .table = "counters"};
