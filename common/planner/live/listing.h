// A part that holds a table's keys with digests of some columns, to tell the rows that the application has
// changed since. Steps add newer entries, and the newest for a key counts.
#pragma once

#include "planner/rewrite/stage.h"

#define LISTED_ALIAS "backfill_listed"

struct listing {
    const struct table *table;
    struct strings identity; // none if it has none that the job leaves alone; `others` then stand for it
    struct strings tested;   // the columns by which the later statement picks or computes its rows
    struct strings others;
    bool only_picked; // it has just the rows that the later statement picks
    const char *part;
};

// Adds the part to those of `stage`. `rows` is "FROM ... WHERE ...", in which the table is known as `alias`.
// `more` is added to that unchecked, as it may name parts that an earlier SET has rolled back.
bool listing_store(struct compiler *compiler, struct stage *stage, struct listing *listing, const char *with,
                   const char *rows, const char *more, const char *alias, const char *about);

// Conditions on the row that is known as `alias`. A row that is not listed does not differ.
const char *listing_has(struct scope *scope, const struct listing *listing, const char *alias);
const char *listing_differs(struct scope *scope, const struct listing *listing, const char *alias);
const char *listing_differs_in_tested(struct scope *scope, const struct listing *listing, const char *alias);

// A statement that adds entries for those of `rows` which have none as they are now. It is run in the batches
// of the draft at `place`, which counts all drafts of the job from 1.
struct statement listing_renewal(struct compiler *compiler, const struct listing *listing, size_t place,
                                 const char *with, const char *rows, const char *alias);

// Whether each row that the stage inserts into the table can be had from a RETURNING...
bool listing_can_follow_inserts(const struct stage *stage, const struct table *table);
// ...by which this has the draft list them, as they are no writes of the application.
void listing_follow_inserts(struct compiler *compiler, const struct listing *listing, size_t place,
                            struct draft *draft);
