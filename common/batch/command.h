// @command: a batch's rows go to a program as JSON Lines, and what it writes becomes the update's rows.
#pragma once

#include "batch/batch.h"

// ERROR_ABSENT unless the program is in the jobs folder.
bool command_exists(const struct batch *batch);
// From the batch's `rows` to its `lines`, which are checked.
bool command_run(struct batch *batch);
// The last step of command_run: cuts `output` into the batch's `lines`, in place.
bool command_split_output(struct batch *batch, struct text *output);
// From its `lines` to its `rows`.
bool command_read_output(struct batch *batch);
