// The keys that @verify is asked about: those of the table that they come from, or else the query's own.
#include "batch/verify.h"

#include "source/keyset.h"

static void open_verify(struct batch *batch) {
    const struct plan *plan = batch->plan;
    struct walk *walk = &batch->walk;
    batch->pair = &verify_pair;
    batch->origin = plan->verify_origin;
    *walk =
        (struct walk){.pg = batch->pg, .bindings = {.plan = plan, .pg = batch->pg, .tenant = batch->tenant}};
    if (!plan->verify_origin.table) {
        walk->query = plan_section(plan, SECTION_VERIFY);
        walk->keyset = (struct keyset){WALK_ALIAS, plan->verify_key, true};
        return;
    }
    bool nullable = plan->table && !plan->job.snapshot && plan->key_nullable;
    walk->table = plan->verify_origin.table;
    walk->keyset = (struct keyset){WALK_ALIAS, plan->verify_origin.key, nullable};
    walk->unique = plan->table && (plan->key_unique || plan->job.snapshot);
    walk->by_tenant = plan->verify_by_tenant;
}

const struct source verify_source = {.open = open_verify, KEYSET_FUNCTIONS};
