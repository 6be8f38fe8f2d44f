// Orders stored rows so that no batch breaks a constraint which the one statement keeps.
//
// Each function takes a query and its number of columns, and gives one with the same columns and one more:
// the key to walk by. Rows that must share a batch tie in it. Columns are named as a part's.
#pragma once

#include "planner/rewrite/parts.h"

// Rows for which the `values` are equal and not NULL share a batch. `values` is a list of expressions on the
// query's columns, or on those of `lateral`, which is "" or a LATERAL item after a comma.
const char *order_ties(struct scope *scope, const char *query, size_t width, const char *lateral,
                       const char *values);

// A foreign key between the rows, as lists of columns.
struct row_link {
    struct strings child, parent;
};

struct ordering {
    struct row_link *links;
    size_t link_count;
    bool parents_first;
    // Queries that each give the `key` of a row, and then that of a row which cannot go before it.
    struct strings crossings;
    struct strings key;
};

// Children come after their parents, or before them. The query is stored as a part; NULL if it cannot be.
const char *order_by_links(struct compiler *compiler, struct draft *draft, const char *query,
                           struct ordering ordering);
