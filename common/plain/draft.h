// One statement on its way to be a step.
#pragma once

#include "plain/effects.h"
#include "plain/key.h"
#include "plan/steps.h"
#include "sql/edit.h"
#include "sql/query.h"

struct draft {
    // As it was written.
    struct statement written;
    struct shape shape;
    const struct write *write; // the one that a batch confines: its first. NULL for a SELECT.
    const char *role;          // that the job has SET for it; or NULL
    struct probe reads;
    struct effects effects;     // of all its writes
    struct effects own_effects; // the first of those, which are of `write`

    // What is asked of it.
    bool frozen;       // all that it reads must be computed beforehand
    bool target_moves; // other statements change its rows between then and its batches
    bool follows_copy; // it must delete only rows that are still as they were then

    // As it is run.
    struct statement statement;
    struct subject walked; // no spelling: it is run whole, in one batch. No table: it walks a part.
    struct strings key;
    struct probe batch_reads;
    struct parts parts;
    bool one_lane;
    const char *target; // the OID of what an UPDATE or DELETE changes
    bool is_ordered;    // its rows are, for a constraint
    bool only_verifies; // it changes nothing, and is there to carry @verify
    bool alone;         // it shares its batches with no other
};

struct drafts {
    struct draft *items;
    size_t count;
};

// Reads the statement, and has PostgreSQL check it.
bool draft_open(struct compiler *compiler, struct statement statement, struct draft *out);

// The table that the item names.
struct subject draft_subject(struct compiler *compiler, const struct statement *statement,
                             struct from_item item);
// The statement's WITH list up to its write, for a query that is to see the same names; or "".
const char *draft_with_list(struct compiler *compiler, const struct draft *draft);
// Adds `condition`, which holds :batch, to a WHERE that may be missing.
void draft_confine(struct edits *edits, struct span where, const char *condition);
// The whole of an edited statement, without the WITH items that nothing reads any more.
struct statement draft_apply(struct compiler *compiler, const struct edits *edits);
// Makes `statement` the one to run, once PostgreSQL has taken it.
bool draft_settle(struct compiler *compiler, struct draft *draft, struct statement statement);
