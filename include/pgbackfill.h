// pgbackfill's interface for jobs written in C. A job needs this header and libpq, and links to nothing else.
//
// The callbacks block, and run inside the batch's transaction, which they must not end. What they write
// through `connection` takes effect exactly once; anything else that they do happens at least once.
// Several threads may run batches of one job at the same time.
#ifndef PGBACKFILL_H
#define PGBACKFILL_H

#include <libpq-fe.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BACKFILL_ABI_VERSION 2

enum backfill_result {
    BACKFILL_DONE,
    BACKFILL_PUT_OFF, // roll back and come again in a second; no attempt is spent
    BACKFILL_RETRY,   // roll back and spend an attempt
    BACKFILL_FAIL,    // roll back and fail the run
};

// Borrowed for the length of one callback. Later releases may add fields at the end.
struct backfill_batch {
    PGconn *connection;

    // Runs one statement with text parameters. The batch owns the result. After NULL, return BACKFILL_RETRY:
    // the engine has the error, and gives way, narrows it down to a row or waits, as it does for SQL jobs.
    const PGresult *(*execute)(struct backfill_batch *batch, const char *sql, int count,
                               const char *const *values);
    // The value of an argument that `header` declares, or NULL.
    const char *(*argument)(struct backfill_batch *batch, const char *name);
    // Says why the callback will not return BACKFILL_DONE. The text is copied.
    void (*explain)(struct backfill_batch *batch, const char *reason);

    int64_t rows_changed; // for `update` to set
};

struct backfill_job {
    int abi_version; // BACKFILL_ABI_VERSION
    // Lines as in a job file: a description, "-- @arg", "-- @after" and settings. May be NULL.
    const char *header;
    // How many leading columns of the query's rows are its key, which must be unique and never NULL.
    int key_columns;

    // Sets `*rows` to a result of `execute`: at most `limit` rows after `cursor`, in key order.
    // `cursor` is NULL at first, then the key of the last row done. No rows end the run.
    enum backfill_result (*query)(struct backfill_batch *batch, const char *const *cursor, int64_t limit,
                                  const PGresult **rows);
    enum backfill_result (*update)(struct backfill_batch *batch, const PGresult *rows);
    // The total, for progress. May be NULL.
    enum backfill_result (*count)(struct backfill_batch *batch, int64_t *total);

    // May be NULL. A table as SQL spells it, with a primary key: the engine then chooses the
    // rows of each batch, in lanes and stripes, as it does for a table job. `query` must put ":batch" in the
    // WHERE of its statement, where `execute` replaces it with a condition on that table under its own name.
    // It gets no cursor and a limit that cuts nothing off, and no rows do not end the run. A batch's rows are
    // not neighbours, so `update` must find them by their keys or by ":batch", never by a range of keys.
    const char *table;
};

// Defines the job: `BACKFILL_JOB(fill_slugs) = {BACKFILL_ABI_VERSION, ...};` in fill_slugs.c or
// fill_slugs.so.
#define BACKFILL_JOB(name)                                                                                   \
    extern __attribute__((visibility("default"))) const struct backfill_job backfill_job_##name;             \
    const struct backfill_job backfill_job_##name

#ifdef __cplusplus
}
#endif

#endif
