// Indexes, primary keys and unique constraints: built concurrently, and given their place on completion.
#pragma once

#include "planner/migration/model.h"

// The statements that make it under a lock. On a partitioned table they adopt the partitions' indexes.
void index_write_creation(const struct migration *migration, const json_t *facts, bool partitioned,
                          const char *table, const char *name, struct strings *out);
// `working` are its facts under working names.
bool index_plan(struct migration *migration, struct ddl *change, struct object *index, const json_t *working);
