// Splits the expressions of an UPDATE or DELETE in two: what is computed once for each row that it matches,
// and what is still read from that row when its batch runs.
#pragma once

#include "planner/rewrite/draft.h"
#include "sql/clauses.h"

// The name under which the statement knows a row's stored values.
#define MATCH_ALIAS "backfill_match"

// Set the first four members, and `whole`.
struct carrier {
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
const char *carry_value(struct carrier *carrier, const char *expression);
// The same expression on stored values.
const char *carry_expression(struct carrier *carrier, struct span span);
const char *carry_assignment(struct carrier *carrier, const struct set_item *assignment);
// Likewise, but sub-queries stay as they are: for RETURNING.
const char *carry_columns(struct carrier *carrier, struct span span);
// A conjunct of the WHERE, to be tested again; NULL if it is decided once, or says nothing of the row.
const char *carry_condition(struct carrier *carrier, struct span span);
// FROM items, each after a comma, that give stored columns the names which the statement knows them by.
const char *carry_aliases(struct carrier *carrier);

// Adds the target's columns that the span may read.
void carry_add_columns(const struct carrier *carrier, struct span span, struct strings *columns);
