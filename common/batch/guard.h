// The check, in each batch of a table job, that its statements have written only the batch's own rows of the
// walked table.
#pragma once

#include "batch/batch.h"

// PostgreSQL's counts of the writes to the table in which the batch lies, before and after something.
struct counts {
    const struct rows *before, *after;
};

// One statement, and what was asked around it.
struct watch {
    const struct rows *result;
    struct counts counts, places;
};

// These keep their questions for the next round trip.
const struct rows *guard_send_counts(const struct batch *batch);
struct watch guard_send_action(const struct batch *batch, size_t index);
// Adds " FROM the walked table WHERE the row is in the batch".
void guard_add_rows(struct sql *sql, const struct batch *batch);

// `column` is updated, hot or deleted.
int64_t counts_gain(struct counts counts, const char *column);
// The rows that a statement has changed, as far as they count for the job.
int64_t guard_changed(const struct batch *batch, size_t index, const struct watch *watch);
// Each gives ERROR_FATAL if the batch must be rolled back.
bool guard_check_action(const struct batch *batch, size_t index, const struct watch *watch);
// For a table with an AFTER trigger. `counts` were taken around all statements.
bool guard_check_keys(const struct batch *batch, const struct watch *watches, struct counts counts);
