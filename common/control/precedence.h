// `enqueue --all` gives what running its jobs one after another would give, though workers run them side by
// side: a job waits for each earlier one that could touch the same rows.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

// The jobs of one order that have had their turn on one database.
struct precedence {
    struct scope *scope;      // holds all of it
    struct earlier_run *runs; // those that have not succeeded
    size_t run_count;
    json_t *places;             // in `runs`, by id
    const struct job **refused; // jobs that got no run
    size_t refused_count;
    json_t *checked; // for control/after.h
};

struct precedence precedence_new(struct scope *scope);
bool precedence_add_run(struct scope *scope, struct pg *pg, struct precedence *precedence, const char *run);
void precedence_add_refused(struct precedence *precedence, const struct job *job);
// The ids of its `runs`.
struct strings precedence_runs(struct scope *scope, const struct precedence *precedence);

// Fails if a resolved plan may depend on a refused job, or has read what an earlier one has yet to write.
bool precedence_check(struct scope *scope, struct pg *pg, const struct precedence *precedence,
                      const struct plan *plan);
// The ids of the runs that a new run must wait for, but for those that one of these waits for already.
bool precedence_choose(struct scope *scope, struct pg *pg, const struct precedence *precedence,
                       const char *run, struct strings *out);
