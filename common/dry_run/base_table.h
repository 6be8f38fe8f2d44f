// Finds the table in which a job's keys lie, and keys from across it, without reading all of it.
#pragma once

#include "dry_run/trial.h"

// Sets the trial's `base_table`, and readies the plan for a walk that has no run.
bool base_table_find(struct trial *trial);
// A walk of the base table itself, whatever the job's query picks from it.
struct walk base_table_walk(const struct trial *trial);
// About how many rows it holds; 0 if there is no base table that could be sampled.
bool base_table_count(const struct trial *trial, int64_t *rows);
// Up to `count` keys that cut it into equal parts, in order. Where a lane walks only its tenant's rows, the
// row's tenant follows the key. NULL on an error.
const struct rows *base_table_spread(const struct trial *trial, int64_t count);
