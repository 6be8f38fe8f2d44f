// `enqueue --all` gives what running its jobs one after another would give, though workers run them side by
// side: a job waits for each earlier one that could touch the same rows.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// What came before a job in the same order.
struct earlier {
    struct strings runs;
    const struct job **refused; // jobs that got no run
    size_t refused_count;
};

// Adds the jobs that a resolved plan must wait for to its `after`. Fails if it may depend on a refused one.
bool precedence_add(struct scope *scope, struct pg *pg, struct plan *plan, struct earlier earlier);
