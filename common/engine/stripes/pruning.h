// Keeps a lane from coming back to a slice before PostgreSQL can prune what the last stripe left there. It
// can once every transaction that overlapped that stripe has ended. A short wait costs less than updates that
// are not heap-only. The waiting is done by gate_pruning.
#pragma once

#include "pg/pg.h"
#include "scan/window.h"

// Before a batch: asks for its transaction with the next round trip. NULL if the window has no stripes.
const struct rows *pruning_ask_visit(struct scope *scope, struct pg *pg, const struct window *window);
// After it, and before the window moves on.
void pruning_note_visit(struct scope *scope, const struct window *window, const struct rows *visit);
