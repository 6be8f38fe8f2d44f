// Finds the way along the keys of whatever a run is walking: a table, a query, a snapshot or undo data.
#pragma once

#include "render/render.h"

struct walk {
    struct pg *pg;
    struct bindings bindings;
    const char *table;             // either this...
    const struct statement *query; // ...or this
    struct keyset keyset;
    bool unique;
    bool refuses_nulls;   // a NULL in the key is an error; else such rows make one last batch
    bool by_tenant;       // `table` is narrowed to the tenant's rows
    int64_t sample_pages; // for walk_estimate; 0: a few hundred
};

// The name under which a walk's statements know its rows.
#define WALK_ALIAS "backfill_source"

// The job's own table or query.
struct walk walk_job(struct pg *pg, const struct plan *plan, const json_t *tenant);

// Adds " FROM ... WHERE the row is in `range`". A query's FOR UPDATE is kept only with `locking`.
void walk_add_rows(struct sql *sql, const struct walk *walk, const struct range *range, bool locking);
// The keys of `range` in order, for the caller to put a limit on.
void walk_add_keys(struct sql *sql, const struct walk *walk, const struct range *range);
struct sql *walk_keys(struct scope *scope, const struct walk *walk, const struct range *range);

// Cuts `range` down to its first `limit` rows and those that tie with the last, and counts what is left in
// it.
// `*whole` says that it was not cut. The count of a query's rows leaves out the ties.
bool walk_narrow(struct scope *scope, const struct walk *walk, struct range *range, int64_t limit,
                 int64_t *count, bool *whole);
// Every `step`th key of `range`, and at most `most` of them.
const struct rows *walk_edges(struct scope *scope, const struct walk *walk, const struct range *range,
                              int64_t step, int64_t most);
bool walk_count(struct scope *scope, const struct walk *walk, const struct range *range, int64_t *count);
// The highest key after `after`; none if there is no such row.
bool walk_highest(struct scope *scope, const struct walk *walk, struct strings after, struct strings *key);
// How many rows there are in all, from a sample of a table's pages or from the planner.
bool walk_estimate(struct scope *scope, const struct walk *walk, int64_t *count);
// How many rows a query gives for each row of the table that its key comes from, by a sample of that table's
// keys.
bool walk_try_sample(struct scope *scope, const struct walk *query, const struct walk *table, double *share);
// How many the planner expects after a key.
bool walk_ask_planner(struct scope *scope, const struct walk *walk, struct strings after, int64_t *count);
// A fatal error that names the column, if the key of a table holds a NULL.
bool walk_refuse_nulls(struct scope *scope, const struct walk *walk);
