// Finds the table in which a job's keys lie, and keys from across it, without reading all of it.
#pragma once

#include "trial.h"

// Sets the trial's `ground`, and readies the plan for a walk that has no run.
bool ground_find(struct trial *trial);
// A walk of the ground itself, whatever the job's query picks from it.
struct walk ground_walk(const struct trial *trial);
// About how many rows it holds; 0 if there is no ground that could be sampled.
bool ground_count(const struct trial *trial, int64_t *rows);
// Up to `count` keys that cut it into equal parts, in order. Where a lane walks only its tenant's rows, the
// row's tenant follows the key. NULL on an error.
const struct rows *ground_spread(const struct trial *trial, int64_t count);
