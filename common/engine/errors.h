// The rows that need a person's eye, in {schema}.errors.
#pragma once

#include "engine/work.h"

// Records the one key that the work's batch has failed on, with the next round trip.
void errors_add(const struct work *work, const char *kind, const struct error *error);
// Records these keys of the same lane.
void errors_add_keys(const struct work *work, const char *kind, const struct rows *keys, size_t count,
                     const char *message);
// Records and counts the rows that its batch has flagged.
void errors_add_flagged(struct work *work);

// How many rows the run has skipped, leaving out those that `retry` is yet to try again, and whether the
// batch's own key is listed from an earlier pass.
bool errors_count_skipped(const struct work *work, int64_t *count, bool *known);
// Takes one of the lane's skipped rows off the list, and makes it the lane's window.
bool errors_take_redo(struct work *work);
