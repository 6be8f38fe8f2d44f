// A step that runs whole has no rows to walk, and is one batch.
#include "batch/table_pair.h"
#include "source/source.h"

static bool take_all(struct batch *batch) {
    batch->bounded = batch->whole = true;
    batch->scanned = 1;
    return true;
}

static void open_statement(struct batch *batch) {
    static const struct pair pair = {.query = take_all, .update = table_pair_update};
    batch->pair = &pair;
}

const struct source statement_source = {.open = open_statement, .sequential = true};
