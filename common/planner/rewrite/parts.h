// Adds stored parts to a draft. While the job is compiled, each is an empty table. Its
// columns are backfill_row, which numbers its rows, and then backfill_1, backfill_2 and so on.
#pragma once

#include "planner/rewrite/draft.h"

// The name under which a batch knows the stored rows that it walks.
#define STORED_ALIAS "backfill_stored"

// What a part holds.
struct stored {
    const char *name; // for SQL; NULL if the query cannot be stored
    const struct rows *described;
    size_t width;
};

// `query` with its columns named as a part's.
const char *parts_numbered(struct scope *scope, const char *query, size_t width);
// "backfill_N" for column `index`, which counts from 0.
const char *parts_column(struct scope *scope, size_t index);
// "backfill_1, backfill_2" and so on.
const char *parts_columns(struct scope *scope, size_t width);
const char *parts_columns_of(struct scope *scope, size_t width, const char *alias);
// A number that changes with the values of these columns.
const char *parts_digest(struct scope *scope, struct strings columns, const char *alias);
// `backfill_1 AS "name", ...` with the names of `described`.
const char *parts_renamed(struct scope *scope, const struct rows *described);

// A NULL `query`, which is one that could not be made, cannot be stored either.
struct stored parts_add(struct compiler *compiler, struct draft *draft, const char *query, const char *about);
// These act on the draft's last part. `columns` is a list.
const char *parts_last(struct scope *scope, const struct draft *draft);
void parts_index(struct compiler *compiler, struct draft *draft, const char *columns);
// Errors are to name its rows by the key `names`, if the part holds all of that, in `columns`.
void parts_name_rows(struct draft *draft, struct strings names, struct strings columns);
// Gives "FROM ... WHERE :batch".
const char *parts_walk(struct compiler *compiler, struct draft *draft, const char *key);

// Adds a part that no statement walks, with an index on the columns `indexed` unless that is NULL. Gives its
// name, or NULL.
const char *parts_add_to(struct compiler *compiler, struct parts *parts, const char *query, const char *about,
                         const char *indexed);
// Gives the part another query with the same columns, which is not checked.
void parts_replace_query(struct scope *scope, struct part *part, const char *query);
// Has them stored with those of an earlier step.
void parts_move(struct scope *scope, struct parts *from, struct parts *into);

// Indexes the parts that the draft's statement looks rows up in, and probes it again.
void parts_index_lookups(struct compiler *compiler, struct draft *draft);
// The draft's part that a scan reads, or NULL.
struct part *parts_find(struct scope *scope, const struct draft *draft, const struct table_scan *scan);
