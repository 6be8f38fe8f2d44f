// The steps that plain SQL is rewritten into, and their plans.
#pragma once

#include "planner/planning.h"

struct part {
    const char *name;       // it is spelt :"NAME" in the text of steps and of later parts
    const char *query;      // may hold arguments
    struct strings indexes; // each is a list of columns
    const char *role;       // the one that the job has SET, which computes and reads it; or NULL
    int line;               // of its statement
    const char *about;      // for people; NULL if it is not worth a word
    size_t width;           // not counting backfill_row
    bool one_row;
    bool walked;
    struct strings key_names,
        key_columns; // the key by which people know a row of it, and where that is stored
};

struct parts {
    struct part *items;
    size_t count;
};

struct step {
    struct plan_step place; // of kind STEP_MATERIALIZE if there is nothing to do but compute its parts
    const char *source;     // a job's text, with no @arg, @after or setting lines
    bool one_lane;
    struct parts parts; // to be computed, in this order and in one snapshot, before the step begins
};

// Sets the `steps` of `whole`, and its `reads`, `writes` and `opaque`. The parts exist, empty, until the
// caller rolls back.
bool steps_resolve(const struct planning *planning, struct plan *whole, const struct step *steps,
                   size_t count);
