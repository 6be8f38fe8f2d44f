// Tells a sequential scan that an index would spare from one that the planner rightly prefers.
#pragma once

#include "dry_run/trial.h"

// After the samples, in a transaction that will be rolled back. Adds to the trial's `warnings`.
bool scans_warn(struct trial *trial);
