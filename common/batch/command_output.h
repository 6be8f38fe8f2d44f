// Reads what the program of a @command has printed: rows, or a report of a bad row or of a wait.
#pragma once

#include "batch/batch.h"

// Cuts `output` into the batch's `lines`, in place. The first report ends it, with ERROR_ROW or
// ERROR_POSTPONED. Bad output is ERROR_CRASHED.
bool command_split_output(struct batch *batch, struct text *output);
// From the batch's `lines` to its `rows`.
bool command_read_output(struct batch *batch);
