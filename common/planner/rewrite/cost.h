// What a batch costs, from a plan that does not depend on the sizes of its tables: the planner is left only
// nested loops and bitmap scans, so it reads a table whole only where no index can serve. EXPLAIN leaves
// things out, so nothing here may decide what a statement means.
#pragma once

#include "planner/rewrite/compiler.h"
#include "planner/rewrite/key.h"
#include "sql/span.h"

struct table_scan {
    const struct table *table; // the root of what it reads
    const char *alias;
    bool walked;   // :batch confines it
    bool written;  // it finds the rows that a write changes
    bool indexed;  // it reads through an index
    bool is_child; // a partition or an heir
    bool per_row;  // in a sub-query that is run for each row
    bool once;     // it is the whole of a sub-query that is run once
    int region;    // scans that are joined to each other share one

    // Set by cost_trace.h.
    struct strings joined;  // columns that are looked up by values from the batch
    struct strings equated; // those of them that a conjunct of its own equates
    struct strings fixed;   // columns that equal constants
    bool reached;           // its rows are found from those of the batch
    bool bounded;           // what it reads grows with the batch, not with its table
};

// One conjunct of a node's conditions, as PostgreSQL prints it.
struct condition {
    struct statement statement;
    struct span span;
    int region;
    bool of_index;
};

struct cost {
    struct table_scan *scans;
    size_t scan_count;
    struct condition *conditions;
    size_t condition_count;
    bool makes_rows; // from a function or by recursion, and not for each row that it reads
};

// False if PostgreSQL refuses the statement. `walked` is what :batch confines, if it has that.
bool cost_read(struct compiler *compiler, const struct statement *statement, const struct subject *walked,
               struct cost *out);

enum {
    COST_OF_SMALL_TABLE = 2000 // about 100,000 narrow rows, which are read in no time
};

// The top node of the plan for a query as it stands, with estimates by the sizes of its tables. NULL if it is
// refused.
const json_t *cost_plan(struct compiler *compiler, const char *query);
