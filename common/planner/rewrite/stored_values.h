// Splits the expressions of an UPDATE or DELETE in two: what is computed once for each row that it matches,
// and what is still read from that row when its batch runs.
#pragma once

#include "planner/rewrite/draft.h"
#include "sql/clauses.h"

// The name under which the statement knows a row's stored values.
#define MATCH_ALIAS "backfill_match"

// Set the first four members, and `whole`.
struct stored_values {
    struct compiler *compiler;
    const struct draft *draft;
    const struct subject *target;
    const struct change_clauses *clauses;
    bool whole; // an expression that needs more than its row is stored whole, not piece by piece

    struct strings values;  // to be stored, as a part's columns
    struct strings decided; // the target's columns from which they are computed
    bool needs_whole;       // it uses a whole row of its FROM
    struct exposure *exposures;
    size_t exposure_count;
    struct strings bare_names;
};

// Has a value stored; gives its column's name.
const char *stored_values_add(struct stored_values *store, const char *expression);
// The same expression on stored values.
const char *stored_values_expression(struct stored_values *store, struct span span);
const char *stored_values_assignment(struct stored_values *store, const struct set_item *assignment);
// Likewise, but sub-queries stay as they are: for RETURNING.
const char *stored_values_columns(struct stored_values *store, struct span span);
// A conjunct of the WHERE, to be tested again; NULL if it is decided once, or says nothing of the row.
const char *stored_values_condition(struct stored_values *store, struct span span);
// FROM items, each after a comma, that give stored columns the names which the statement knows them by.
const char *stored_values_aliases(struct stored_values *store);

// Adds the target's columns that the span may read.
void stored_values_add_columns(const struct stored_values *store, struct span span, struct strings *columns);
