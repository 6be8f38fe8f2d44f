// Shows a few rows before and after.
#pragma once

#include "dry_run/trial.h"

// Does the update of a batch that has been rolled back once more, and adds to the trial's `examples`.
// If that fails it just finds none.
void preview_batch(struct trial *trial, const struct batch *batch);
