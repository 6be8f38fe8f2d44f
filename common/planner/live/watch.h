// Has earlier steps keep listings of one table, by which a later statement tells the application's writes to
// it from the job's own.
#pragma once

#include "planner/live/own_writes.h"

// The first listing starts with the first step that the statement builds on, and says which rows were there.
// A column that a later step sets is in a listing that starts with that step.
struct listings {
    struct listing *items;
    size_t count;
    // In their place:
    struct own_writes own;
    struct listing unset; // of the columns that no step sets
};

// `draft` is to follow the stages, under `settings`. Each gives none if it builds on nothing that they have
// seen of the table, and refuses the job if their code adds rows that cannot be listed.
struct listings watch_target(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                             struct strings settings);
// For a table that it reaches by a foreign key, or through a view.
struct listings watch_other(struct compiler *compiler, struct stages *stages, const struct draft *draft,
                            struct strings settings, const struct table *table);
