// Adds 1 to counters.n. c_job_test.c builds it, with its own statements for ENDING.
#include <pgbackfill.h>

#include <stdio.h>

#ifndef ENDING
#define ENDING
#endif

static enum backfill_result query(struct backfill_batch *batch, const char *const *cursor, int64_t limit,
                                  const PGresult **rows) {
    char sql[100];
    snprintf(sql, sizeof sql, "SELECT id FROM counters WHERE id > $1 ORDER BY id LIMIT %d", (int)limit);
    *rows = batch->execute(batch, sql, 1, cursor ? cursor : (const char *[]){"0"});
    return *rows ? BACKFILL_DONE : BACKFILL_RETRY;
}

static enum backfill_result update(struct backfill_batch *batch, const PGresult *rows) {
    for (int row = 0; row < PQntuples(rows); row++, batch->rows_changed++)
        if (!batch->execute(batch, "UPDATE counters SET n = n + 1 WHERE id = $1", 1,
                            (const char *[]){PQgetvalue(rows, row, 0)}))
            return BACKFILL_RETRY;
    ENDING;
    return BACKFILL_DONE;
}

BACKFILL_JOB(bump_c) = {
    .abi_version = BACKFILL_ABI_VERSION, .key_columns = 1, .query = query, .update = update};
