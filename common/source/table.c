// The rows of a table, in the order of its key.
#include "batch/table_pair.h"
#include "source/keyset.h"

static void open_table(struct batch *batch) {
    batch->pair = &table_pair;
    batch->walk = walk_job(batch->pg, batch->plan, batch->tenant);
    batch->origin = (struct origin){batch->plan->table, batch->plan->key};
}

static bool refuse_nulls(struct batch *batch) {
    return walk_refuse_nulls(batch->scope, &batch->walk);
}

const struct source table_source = {
    .open = open_table, .prepare = refuse_nulls, KEYSET_FUNCTIONS, .can_stripe = true};
