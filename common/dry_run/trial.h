// One dry run of one job, or of one step of a plain job, on one database, as the files of this folder hand it
// to each other.
#pragma once

#include "batch/batch.h"
#include "pace/pace.h"
#include "store/runs.h"

struct cost {
    double scanned, changed, database_ms, command_ms, wal_bytes;
};

struct trial {
    struct scope *scope;
    struct pg *pg;
    const char *jobs_folder;
    struct run run;           // never recorded
    struct origin base_table; // the table in which the job's keys lie, if there is one
    struct pace pace;
    int64_t sampling_ms; // its share of the time for samples
    int64_t deadline_ms; // after which no further sample is begun
    bool wal_visible;    // some services refuse to tell the WAL's position

    // What the sample batches did.
    struct cost sampled;
    int64_t batches, batches_changing, given_way;
    int64_t updated, hot;
    int64_t snapshot_ms; // to store a snapshot or parts
    double record_bytes; // of WAL for each changed row, without page images; 0 if not known
    json_t *writes;      // table: its kinds of write, as the bits of pg_trigger.tgtype
    json_t *scans;       // table: the number of batches that read much of it sequentially
    json_t *heavy_scans; // table: those of them that read hundreds of its rows for each of their own
    struct strings sequences;
    json_t *examples, *bad_rows;

    // What each stretch of samples says that the whole run will cost.
    struct cost *forecasts;
    size_t forecast_count;
    bool complete; // every row was tried
    bool guessed;  // the number of rows is the planner's or the job's word
    bool hot_prevented;

    struct strings warnings, notes;
};

static inline void trial_begin(const struct trial *trial, struct scope *scope) {
    pg_begin(scope, trial->pg, batch_transaction(&trial->run.plan, &trial->run.settings));
}

// Rolls back, and passes `succeeded` on.
static inline bool trial_end(const struct trial *trial, struct scope *scope, bool succeeded) {
    pg_rollback(scope, trial->pg);
    return succeeded;
}

static inline void cost_add(struct cost *total, struct cost more, double times) {
    total->scanned += more.scanned * times;
    total->changed += more.changed * times;
    total->database_ms += more.database_ms * times;
    total->command_ms += more.command_ms * times;
    total->wal_bytes += more.wal_bytes * times;
}
