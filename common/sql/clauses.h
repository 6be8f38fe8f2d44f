// Where the clauses of an UPDATE, DELETE, INSERT or MERGE lie. `body` runs from its verb up to RETURNING.
// Clauses are without their keywords, and one that is missing is an empty span where it would stand.
#pragma once

#include "sql/query.h"

// `(a, b) = (1, 2)` is read as two assignments, and `(a, b) = (SELECT ...)` as one.
struct set_item {
    struct strings columns;
    struct span value;
    bool from_query; // the second form
    bool partial;    // it sets an element or a field
};

struct set_items {
    struct set_item *items;
    size_t count;
};

struct set_items clauses_set_items(struct scope *scope, const struct statement *statement, struct span list);

struct change_clauses {
    struct from_item target;
    struct span set;
    struct span from; // or USING
    struct span where;
};

// Of an UPDATE or a DELETE.
struct change_clauses clauses_of_change(const struct statement *statement, struct span body);

struct insert_clauses {
    struct span columns;
    struct span source;   // a query, VALUES or DEFAULT VALUES
    struct span conflict; // from ON CONFLICT on
    bool updates;         // ON CONFLICT DO UPDATE
};

struct insert_clauses clauses_of_insert(const struct statement *statement, struct span body);

struct merge_action {
    struct span whole; // from its WHEN on
    struct span match; // MATCHED, NOT MATCHED, NOT MATCHED BY SOURCE and so on
    bool by_source;
    bool inserts, deletes;
    struct span columns, values; // of an INSERT
};

struct merge_clauses {
    struct from_item target, source;
    struct span on; // empty unless the source is one item
    struct merge_action *actions;
    size_t action_count;
};

struct merge_clauses clauses_of_merge(struct scope *scope, const struct statement *statement,
                                      struct span body);
