// The ways in which batches may give another result than the same statements run whole. Plain SQL is
// rewritten until it has no hazard, and a job with :batch is refused for one.
#pragma once

#include "analyze/analysis.h"

enum hazard_kind {
    HAZARD_UNCONFINED, // rows are written by every batch, or by none
    HAZARD_DIFFERS,    // each batch's result makes sense by itself, but together they are not the statement's
    HAZARD_SUMMARIZED, // the same, by a trigger with a transition table; no rewriting helps
    HAZARD_FOREIGN,    // a foreign table is written, and commits apart from the batch
    HAZARD_ORDER,      // batches read what others insert, so they must not run side by side
    HAZARD_OWN_ROWS,   // the job inserts among the rows that it walks
    HAZARD_CLOCK,      // the time is read in a view or a function, and is each batch's own
    HAZARD_PIECEMEAL,  // batches make other writes, such as partial sums, that come to the same rows
    HAZARD_SLOW,       // each batch repeats work on a whole table
};

struct hazard {
    enum hazard_kind kind;
    const char *cause; // a clause, such as "it reads rows of posts that other batches change"
    const struct analysis *analysis;
    const struct change *change; // whose rows are at fault; or NULL
    const struct read *read;     // that sees what another batch does; or NULL
    const char *remedy;          // of HAZARD_UNCONFINED; or NULL
    bool across_batches;         // an aggregate, a window or DISTINCT needs the rows of several
};

struct hazards {
    struct hazard *items;
    size_t count;
};

// The statements that run in each batch.
struct batching {
    struct scope *scope;
    struct walked walked;
    const struct analysis **statements;
    size_t count;
    bool drains; // the walk is repeated until it changes nothing

    // Of a query job.
    const struct analysis *query;
    bool query_is_stored;
    const char *origin; // the table that its key comes from, or NULL

    struct hazards found;
};

struct hazards hazards_find(struct batching batching);
