// The old values that a run has kept.
#include "batch/undo.h"

#include "plan/run_table.h"
#include "source/keyset.h"

static void open_undo(struct batch *batch) {
    const struct plan *plan = batch->plan;
    batch->pair = &undo_pair;
    batch->walk = (struct walk){.pg = batch->pg,
                                .bindings = {.plan = plan, .pg = batch->pg},
                                .table = run_table_name(batch->scope, batch->pg, "undo", plan->run),
                                .keyset = {WALK_ALIAS, plan->undo.key, false}};
    batch->origin = (struct origin){plan->undo.table, plan->undo.key};
}

static bool create_index(struct batch *batch) {
    undo_create_index(batch->scope, batch->pg, batch->plan);
    return true;
}

const struct source undo_source = {
    .open = open_undo, .prepare = create_index, KEYSET_FUNCTIONS, .can_stripe = true};
