// A query job that would meet its own writes walks keys that were stored at its start.
#pragma once

#include "batch/batch.h"

// Adds " FROM the query WHERE the row's key is stored in the batch's range". The values are those of now.
void stored_keys_add_rows(struct sql *sql, const struct batch *batch);
