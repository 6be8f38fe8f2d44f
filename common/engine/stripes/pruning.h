// Keeps a lane from coming back to a slice before PostgreSQL can prune what the last stripe left there. It
// can once every transaction that overlapped that stripe has ended. The waiting is done by gate_pruning.
//
// A lane waits only for as long as its heap-only updates have saved, and a small advance. So whatever holds
// the pruning back, the lane takes little longer than plain batches would.
#pragma once

#include "batch/batch.h"
#include "store/lanes.h"

// For a new window: the lane may wait a small part of what `rows` would take in plain batches.
void pruning_grant_advance(struct striping *striping, const struct settings *settings, int64_t rows);
// Before a batch: asks for its transaction with the next round trip. NULL if the window has no stripes.
const struct rows *pruning_ask_visit(struct scope *scope, struct pg *pg, const struct window *window);
// After it, and before the window moves on.
void pruning_note_visit(struct lane *lane, const struct rows *visit, const struct batch *batch, double ms);
