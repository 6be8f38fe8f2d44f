// The rows of a table, in the order of its key or of its pages.
#include "batch/table_pair.h"
#include "source/physical.h"

static void open_table(struct batch *batch) {
    batch->pair = &table_pair;
    batch->walk = walk_job(batch->pg, batch->plan, batch->tenant);
    batch->origin = (struct origin){batch->plan->table, batch->plan->key};
}

static bool refuse_nulls(struct batch *batch) {
    return !batch->walk.refuses_nulls || walk_refuse_nulls(batch->scope, &batch->walk);
}

const struct source table_source = {
    .open = open_table, .prepare = refuse_nulls, PHYSICAL_FUNCTIONS, .can_stripe = true};
