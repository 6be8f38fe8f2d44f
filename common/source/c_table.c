// The rows of the table that a C job names.
#include "batch/c_pair.h"
#include "batch/c_table_pair.h"
#include "source/physical.h"

static void open_c_table(struct batch *batch) {
    table_source.open(batch);
    batch->pair = &c_table_pair;
}

static bool prepare(struct batch *batch) {
    return table_source.prepare(batch);
}

static bool count(struct batch *batch, int64_t *total) {
    return c_pair_count(batch, total) && (*total > 0 || keyset_count(batch, total));
}

const struct source c_table_source = {.open = open_c_table,
                                      .prepare = prepare,
                                      .count = count,
                                      .begin = physical_begin,
                                      .extend = keyset_extend,
                                      .cut = physical_cut,
                                      .can_stripe = true};
