// What a statement reads, from a plan that does not depend on the sizes of its tables: the planner is left
// only nested loops and bitmap scans, so it reads a table whole only where no index can serve.
#pragma once

#include "plain/table.h"
#include "sql/span.h"

// A column of a scan that equals a column of the walked table.
struct pin {
    const char *column, *walked_column;
};

struct scan {
    const struct table *table; // the root of what it reads
    const char *alias;
    bool walked;     // :batch confines it
    bool written;    // it finds the rows that a write changes
    bool indexed;    // it reads through an index
    bool is_child;   // a partition or an heir
    bool per_row;    // in a sub-query that is run for each row
    bool once;       // it is the whole of a sub-query that is run once
    bool grouped;    // its rows meet an aggregate, a window, DISTINCT or LIMIT
    bool any_column; // any change of its rows may matter
    int region;      // scans that are joined to each other share one
    struct strings columns;

    // Set by lookup.h.
    struct strings joined;  // columns that are looked up by values from the batch
    struct strings equated; // those of them that a conjunct of its own equates
    struct strings fixed;   // columns that equal constants
    struct pin *pins;
    size_t pin_count;
    bool reached; // its rows are found from those of the batch
    bool bounded; // what it reads grows with the batch, not with its table
};

// One conjunct of a node's conditions, as PostgreSQL prints it.
struct condition {
    struct statement statement;
    struct span span;
    int region;
    bool of_index;
};

struct function {
    const char *name;
    bool is_volatile, is_aggregate;
    const char *code; // of the user's own; else NULL
};

struct probe {
    bool planned;
    struct scan *scans;
    size_t scan_count;
    struct condition *conditions;
    size_t condition_count;
    struct function *functions;
    size_t function_count;
    bool makes_rows;         // from a function or by recursion, and not for each row that it reads
    struct strings arbiters; // the indexes of an ON CONFLICT
};

// `alias` is the table that :batch confines, if the statement has one.
struct probe probe_statement(struct compiler *compiler, const struct statement *statement, const char *alias);
// Sets `functions`, for probe_statement.
void probe_read_functions(struct compiler *compiler, struct strings names, struct probe *probe);
// The function that token `index` calls; NULL if it is no call, or the plan does not make it.
const struct function *probe_call(const struct probe *probe, const struct statement *statement, size_t index);
bool probe_calls_volatile(const struct probe *probe, const struct statement *statement, struct span span);
// Whether tokens `index` and the two after it are ALIAS.COLUMN or ALIAS.*.
bool probe_is_reference(const struct statement *statement, size_t index);
