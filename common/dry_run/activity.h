// Watches what a batch does, by PostgreSQL's own counters: so it also sees into functions and C jobs.
#pragma once

#include "dry_run/trial.h"

// As in pg_trigger.tgtype.
enum write_kind {
    WRITE_INSERT = 4,
    WRITE_DELETE = 8,
    WRITE_UPDATE = 16,
};

struct activity {
    int64_t wal_position;
    const struct rows *tables;
};

// Whether the server tells the position of its WAL.
bool activity_see_wal(struct scope *scope, struct pg *pg, bool *visible);
// In the batch's transaction.
bool activity_read(const struct trial *trial, const struct batch *batch, struct activity *out);
// Adds the difference, and the sequences that the transaction has used, to the trial.
bool activity_note(struct trial *trial, const struct batch *batch, const struct activity *before,
                   const struct activity *after);
void activity_add_write(struct trial *trial, const char *table, enum write_kind kind);
