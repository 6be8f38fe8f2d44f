// The rows that need a person's eye, in {schema}.errors. Functions that give nothing write with the next
// round trip.
#pragma once

#include "store/lanes.h"

enum bad_row_kind {
    ROW_SKIPPED, // by on-error skip
    ROW_FAILED,  // it stopped the run
    ROW_WRONG,   // found by @verify
    ROW_LEFT,    // by undo, or by a walk that could not compute it again
};

// The rows of one key.
struct bad_row {
    struct strings key;   // rows with a NULL in their key go together, under a key of NULLs
    struct strings after; // the cursor before it
    int64_t count;
    struct strings shown_key; // for people: see batch/row_name.h
};

void errors_add(struct scope *scope, struct pg *pg, const struct run *run, int lane, enum bad_row_kind kind,
                struct bad_row row, const struct error *error);
// Records each of `keys`.
void errors_add_keys(struct scope *scope, struct pg *pg, const struct run *run, int lane,
                     enum bad_row_kind kind, struct rows keys, const char *message);
// Records the rows that the step has put off, from its part `table`, and counts them.
bool errors_add_left(struct scope *scope, struct pg *pg, const struct run *run, int lane, const char *table,
                     int64_t *count);
// Takes those of its present step off the list again, and sends their lanes to wait for a place.
void errors_take_back_left(struct scope *scope, struct pg *pg, const struct run *run);
void errors_delete(struct scope *scope, struct pg *pg, const char *run, enum bad_row_kind kind);

struct skipped {
    int64_t rows;   // by the whole run, without those that `retry` is yet to try again
    bool key_known; // it is listed from an earlier pass
};

bool errors_count_skipped(struct scope *scope, struct pg *pg, const struct run *run, const struct lane *lane,
                          struct strings key, struct skipped *out);
// Those of the step in hand: of all lanes, or of this one if it is a schema's.
bool errors_count_skipped_in_step(struct scope *scope, struct pg *pg, const struct run *run,
                                  const struct lane *lane, int64_t *count);
// Marks the rows that its present step has skipped to be tried again, and sends their lanes to wait for a
// place.
void errors_mark_redo(struct scope *scope, struct pg *pg, const struct run *run);
// Takes the lane's next such row off the list. `out->key` is empty if there is none.
bool errors_take_redo(struct scope *scope, struct pg *pg, const struct run *run, int lane,
                      struct bad_row *out);
