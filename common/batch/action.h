// One statement of @update or @each, with what is put around it to keep undo data and to watch its rows.
#pragma once

#include "batch/batch.h"

// What the placeholders of statement `index` stand for; `row` is for @each.
struct bindings action_bindings(const struct batch *batch, size_t index, size_t row);
// Keeps statement `index` for the next round trip. Its SQL and its result live in `scope`.
const struct rows *action_send(struct scope *scope, const struct batch *batch, size_t index, size_t row);
// How many rows it changed.
int64_t action_changed(const struct rows *result);
// Makes the round trip. `results` are those of whole rounds of the plan's statements; an error gets the file
// and line of the one that failed.
bool action_flush(const struct batch *batch, const struct rows *const *results, size_t count);
// The error of @expect-all.
bool action_fail_unchanged(struct batch *batch);
