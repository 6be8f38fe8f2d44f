// Turns the samples into what a real run would take.
#pragma once

#include "dry_run/trial.h"

// Adds "rows_scanned", "rows_changed", "seconds" and "wal_bytes" to `report`, each with "estimate", "low" and
// "high"; or each null, if no sample could be taken.
bool estimate_add(struct trial *trial, json_t *report);
