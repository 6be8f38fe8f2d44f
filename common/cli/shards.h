// Runs of one job on several databases, taken together.
#pragma once

#include "util/scope.h"

// Whether two runs are of one job with the same arguments.
bool shards_same_work(const json_t *run, const json_t *other);
// An array of arrays: the latest runs of the same work go together, and each superseded run stands alone.
json_t *shards_group(struct scope *scope, const json_t *runs);
// Some runs as one report: the first's job and arguments, the state that most needs attention, and totals.
json_t *shards_sum(struct scope *scope, const json_t *runs);
