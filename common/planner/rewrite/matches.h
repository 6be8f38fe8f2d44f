// Runs any UPDATE or DELETE in batches: the rows that it matches are stored once, each with the values that
// it takes from elsewhere, and the statement is joined to those.
#pragma once

#include "planner/rewrite/dependencies.h"
#include "sql/clauses.h"

struct row_change {
    struct change_clauses clauses;
    struct set_items assignments;
    struct subject target;
    bool through_view;     // the target's `table` is the one under it
    struct strings moving; // the columns that it changes
    // Where the order of batches matters: the unique indexes whose values rows may take from each other, and
    // the foreign keys by which deleted rows may point at each other, directly or as cascade.h has it.
    struct index *swapped;
    size_t swapped_count;
    struct referrer *links;
    size_t link_count;
    struct strings crossings;
    struct reads changed_reads;
};

// `reason` says why, for people.
bool matches_store(struct compiler *compiler, struct draft *draft, const struct row_change *change,
                   const char *reason);
