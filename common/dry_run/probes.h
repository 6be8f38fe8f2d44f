// Chooses where to sample, and scales what each stretch cost up to the whole run.
#pragma once

#include "dry_run/trial.h"

// Fills the trial's `forecasts`.
bool probes_take(struct trial *trial);
