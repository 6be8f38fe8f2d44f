// The keys that @verify is asked about: those of the table that they come from, or else the query's own.
#include "batch/verify.h"

#include "source/keyset.h"

static void open_verify(struct batch *batch) {
    const struct plan *plan = batch->plan;
    struct walk *walk = &batch->walk;
    batch->pair = &verify_pair;
    batch->origin = plan->verify.origin;
    *walk =
        (struct walk){.pg = batch->pg, .bindings = {.plan = plan, .pg = batch->pg, .tenant = batch->tenant}};
    if (!plan->verify.origin.table) {
        walk->query = plan_section(plan, SECTION_VERIFY);
        walk->keyset = (struct keyset){WALK_ALIAS, plan->verify.key, true};
        return;
    }
    walk->table = plan->verify.origin.table;
    walk->keyset = (struct keyset){WALK_ALIAS, plan->verify.origin.key, true};
    walk->unique = plan->table && (plan->key_unique || plan->job.snapshot);
    walk->by_tenant = plan->verify.by_tenant;
}

// Even an empty table gets a window.
static bool begin(const struct batch *batch, struct scan *scan) {
    if (!keyset_begin(batch, scan))
        return false;
    scan->exhausted = false;
    return true;
}

// The last slice has no end, since a wrong row may have a key above any that the table still holds.
static bool cut(const struct batch *batch, struct scan *scan, struct layout layout, struct window *window) {
    if (!keyset_cut(batch, scan, layout, window))
        return false;
    if (scan->exhausted)
        window_add_slice(batch->scope, window, (struct strings){0}, 0);
    return true;
}

const struct source verify_source = {
    .open = open_verify, .count = keyset_count, .begin = begin, .extend = keyset_extend, .cut = cut};
