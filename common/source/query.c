// The rows of a job's @query, which is run again for each batch.
#include "batch/query_pair.h"
#include "source/keyset.h"

static void open_query(struct batch *batch) {
    batch->pair = &query_pair;
    if (batch->plan->job.command)
        batch->pair = &command_pair;
    batch->walk = walk_job(batch->pg, batch->plan, batch->tenant);
    batch->origin = batch->plan->query.origin;
}

const struct source query_source = {.open = open_query, KEYSET_FUNCTIONS, .can_stripe = true};
