// How rows that are read in one snapshot reach a table of the run's. They are first written to an unlogged
// table, which costs no WAL, so the snapshot need not last while the gates are shut. Later turns copy them
// into the lasting table piece by piece, and then build its indexes one by one.
//
// A crash or a failover empties an unlogged table. No row of the job's has been changed by then, so the rows
// are simply read again.
#pragma once

#include "pg/pg.h"
#include "plan/plan.h"

struct stored_table {
    const char *name;       // qualified and quoted
    const char *key;        // a column that is unique and never NULL; or NULL
    struct strings indexes; // each a list of columns
    const char *analyzed;   // a list of columns; NULL for all
    const char *role;       // that may read and add rows, besides the job's caller; or NULL
};

// A name for an unlogged table that no other attempt uses.
const char *staging_name(struct scope *scope, const struct pg *pg, const struct plan *plan);
// Gets rid of all that have such a name.
bool staging_discard(struct scope *scope, struct pg *pg, const struct plan *plan);

// For a table that this transaction has made: builds its indexes, and analyzes it.
bool staging_index(struct scope *scope, struct pg *pg, const struct stored_table *table);
// For one that run_table_stage has made in this transaction, under its lasting name. If it is no more than a
// piece, makes it the lasting table at once, and sets `*kept`.
bool staging_keep_if_small(struct scope *scope, struct pg *pg, const struct stored_table *table, bool *kept);
// For one that was not: gives it a staging_name, and does staging_add.
bool staging_set_aside(struct scope *scope, struct pg *pg, const struct plan *plan,
                       const struct stored_table *table, json_t *unsaved);
// Makes the lasting table with no rows, and adds what is left to do to the array `unsaved`.
bool staging_add(struct scope *scope, struct pg *pg, const char *staged, const struct stored_table *table,
                 json_t *unsaved);

// Does the next piece of `unsaved`, and takes it out. Sets `*lost` instead if the rows are gone.
bool staging_advance(struct scope *scope, struct pg *pg, json_t *unsaved, bool *lost);
// What the next piece is, for `status`. NULL if there is none.
const char *staging_describe(struct scope *scope, const json_t *unsaved);
// Gets rid of the tables that `unsaved` is about.
bool staging_abandon(struct scope *scope, struct pg *pg, const struct plan *plan, const json_t *unsaved);
