// Undo data: its table, how a batch fills it, and the pair that plays it back.
//
// The table has the key of the written table, backfill_order, and backfill_old_N and backfill_new_N for each
// kept column. A row that a run changed twice has two entries.
#pragma once

#include "batch/batch.h"

// With the next round trip. The index is made only when undo begins, so that the run does not pay for it.
void undo_create_table(struct scope *scope, struct pg *pg, const struct plan *plan);
void undo_create_index(struct scope *scope, struct pg *pg, const struct plan *plan);

// Goes on from "WITH backfill_written AS (UPDATE ... RETURNING something", and leaves a bracket open.
void undo_add_keeping(struct sql *sql, const struct batch *batch, const char *alias);

// Restores the rows that still hold what the run wrote, and flags the others.
extern const struct pair undo_pair;
