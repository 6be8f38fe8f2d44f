// What a person should know before the real run.
#pragma once

#include "dry_run/trial.h"

// After the samples: adds to the trial's `warnings` and `notes`, and sets `hot_prevented`.
bool cautions_add(struct trial *trial);
// What rolling back has not taken back.
struct strings cautions_lasting(const struct trial *trial);
