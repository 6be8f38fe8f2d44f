// Runs of one job on several databases, taken together.
#pragma once

#include "util/scope.h"

bool shards_any_active(const json_t *runs);
// Whether one of the runs is on the database of this name.
bool shards_include(const json_t *runs, const char *database);
// Whether they have the same job and arguments.
bool shards_same_work(const json_t *run, const json_t *other);
// An array of arrays: the latest runs of the same work go together, and each superseded run stands alone.
json_t *shards_group(struct scope *scope, const json_t *runs);
// Some runs as one report: the first's job and arguments, the state that most needs attention, and totals.
json_t *shards_sum(struct scope *scope, const json_t *runs);
