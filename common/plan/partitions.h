// The part of a fingerprint that is about a table's partitions and heirs.
#pragma once

#include "pg/pg.h"

#define START_OVER "start over with `enqueue --again --from-start`"

// `entry` is what the fingerprint holds of `table`, and `now` what the catalog says. Adds the partitions that
// are new. One that has taken the place of another is ERROR_FATAL.
bool partitions_refresh(struct scope *scope, struct pg *pg, const char *table, json_t *entry,
                        const json_t *now);
