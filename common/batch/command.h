// @command: a batch's rows go to a program as JSON Lines, and what it writes becomes the update's rows.
#pragma once

#include "batch/batch.h"

// ERROR_ABSENT unless the program is in the jobs folder.
bool command_exists(const struct batch *batch);
// From the batch's `rows` to its `lines`, which are checked.
bool command_run(struct batch *batch);
