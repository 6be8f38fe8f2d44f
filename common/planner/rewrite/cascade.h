// The ways by which a DELETE reaches the rows of other tables, as joins.
#pragma once

#include "planner/rewrite/draft.h"

struct cascade {
    const struct table *table; // that it ends in
    const char *alias;         // of that table
    struct strings items;      // for a FROM list, without the table that it starts from
    struct strings conditions;
    const struct cascade *above; // one foreign key shorter; NULL if it has none
    const struct referrer *last;
};

struct cascades {
    struct cascade **items;
    size_t count;
};

// The first is the table itself, known as `alias`. The others' aliases start with `prefix`. None follows a
// foreign key twice; the shortest come first, and at most 1,000 are given.
struct cascades cascades_from(struct compiler *compiler, const struct table *table, const char *alias,
                              const char *prefix);

// The ways from the rows that the draft deletes, also those that end in a foreign key which sets its columns,
// as ON DELETE SET NULL does. A role may delete by cascade from a table that it cannot read; such ways are
// left out.
struct cascades cascades_of_deletion(struct compiler *compiler, const struct draft *draft);
// The condition that the way leads to a row for which `condition` holds.
const char *cascade_reaches(struct scope *scope, const struct cascade *cascade, const char *condition);

// A foreign key that only checks may lead from a row that goes with one row of `table` to a row that goes
// with another. Each query gives such pairs, as the `identity` of the one and then of the other. A key from
// the table straight to itself is left out.
struct strings cascades_crossings(struct compiler *compiler, const struct table *table,
                                  struct strings identity);
