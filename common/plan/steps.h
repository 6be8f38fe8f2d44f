// A plain job runs as a list of steps. Each is an ordinary job with a plan of its own, and may read parts:
// results that a worker computes once and stores.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

struct part {
    const char *name;       // it is spelt :"NAME" in the text of steps and of later parts
    const char *query;      // may hold arguments
    struct strings indexes; // each is a list of columns
    const char *role;       // the one that the job has SET, which computes and reads it; or NULL
    int line;               // of its statement
    const char *about;      // for people; NULL if it is not worth a word
    bool one_row;
};

struct parts {
    struct part *items;
    size_t count;
};

struct step {
    const char *source; // a job's text, with no @arg, @after or setting lines
    bool one_lane;
    struct parts parts; // to be computed, in this order and in one snapshot, before the step begins
};

// Sets the `steps` of `whole`, and its `reads`, `writes` and `opaque`. `storage` is the id that the names of
// the run's tables end in. The parts exist, empty, until the caller rolls back.
bool steps_resolve(struct scope *scope, struct pg *pg, struct plan *whole, const char *storage,
                   const struct step *steps, size_t count);

// Whether the step has parts that are yet to be stored.
bool steps_find_missing_parts(struct scope *scope, struct pg *pg, const struct plan *step, bool *missing);
// Computes and stores them, in a transaction at REPEATABLE READ under the step's settings.
bool steps_store_parts(struct scope *scope, struct pg *pg, const struct plan *step);
// Drops those that have been stored, with the next round trip.
void steps_drop_parts(struct scope *scope, struct pg *pg, const struct plan *step);
