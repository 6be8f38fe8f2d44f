// Follows the batch's rows from each mark up to the write that they feed.
#pragma once

#include "analyze/hazards/hazard.h"

// Of two conditions that must both hold, the later in this list decides.
enum extent {
    EXTENT_ALL,     // no mark has a say
    EXTENT_SUMMARY, // the batch is summed up in a row or a value
    EXTENT_LEAKS,   // a mark picks some of the rows, and others pass in every batch
    EXTENT_BATCH,   // each row comes from a row of the batch
};

struct flow {
    enum extent extent;
    const char *leak;              // how they pass, and what to do about it
    bool summed_first;             // they pass only after the batch's rows have been added up
    const struct relation *anchor; // whose key the mark tests; NULL for :keys and :rows

    // What lies between the marks and here.
    enum limit limit;
    const char *across; // something that needs the rows of all batches at once
    bool adds_up;       // that is an aggregate whose results for the batches can be put together
    size_t distinct;    // the number of columns by which duplicates are dropped, within one batch only
    bool in_value;      // no mark picks the rows, and one picks a value for them
    bool repeats;       // the same row may come in several batches
    const char *doubt;  // another reason why the result may differ
};

struct flows;

struct flows *flows_new(const struct batching *batching, const struct analysis *analysis);
struct flow flow_of_query(struct flows *flows, const struct query *query);
// The rows that it writes. Marks in the values that it sets count only for what lies between.
struct flow flow_of_change(struct flows *flows, const struct change *change);
