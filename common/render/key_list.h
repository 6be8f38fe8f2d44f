// A table of ours that holds the keys of another in the order of its pages, and the SQL that writes and reads
// it. Each of its rows has the keys of one page, sorted, as an array for each key column. Its `position`
// counts the keys up to its last, so it is also a measure of progress. It is only added to.
//
// The first stripe is the lowest keys of each page, and so on. So a stripe needs only part of the key's
// index, which leaves more of the cache to the table.
#pragma once

#include "catalog/columns.h"
#include "render/stripe.h"

// The keys with positions in (after, through].
struct key_list {
    const char *table; // qualified and quoted; NULL where there is no list
    int64_t after, through;
    bool partitioned; // the table whose keys they are
    // The column of the key that chooses the partition, from 1; or 0. For each slice, its least and greatest
    // value there, by which the planner can leave most partitions out.
    int64_t pruning_column;
    struct strings lows, highs;
};

// The start of the query for a piece of the list, to be followed by " FROM the table `alias` WHERE ..." and
// key_list_end_query. Its positions follow `after`. There are no arrays of arrays, so the columns named in
// `as_text` are kept as texts.
struct sql *key_list_begin_query(struct scope *scope, struct columns key, const char *alias,
                                 struct strings as_text, int64_t after);
void key_list_end_query(struct sql *sql);

// Adds " AND ..." for the `pruning_column`, if there is one. It is true of each key of the list.
void key_list_add_pruning(struct sql *sql, struct key_list list, struct columns key, const char *alias);
// Adds a SELECT of the stripe's keys, under their columns' names.
void key_list_add_select(struct sql *sql, struct key_list list, struct columns key, struct stripe stripe);
