// UPDATE, DELETE, INSERT, MERGE and SELECT. They are read here, on the shadow, and planned as plain SQL once
// the columns that they fill are there.
#pragma once

#include "planner/migration/model.h"
#include "sql/clauses.h"

// `sql` has the names that the file has given things so far.
bool data_add(struct migration *migration, enum purpose purpose, const char *sql);

// NULL for a table that has no copy in the shadow.
struct object *data_table(const struct migration *migration, const struct table *table);
// Whether it inserts or deletes rows of the table, or updates one of the columns, by any means.
bool data_writes(const struct migration *migration, const struct data *data, const struct object *table,
                 struct strings columns);
bool data_has_effect(const struct migration *migration, const struct data *data, const struct object *table,
                     enum verb verb);
// Whether it reads this table or column.
bool data_reads(const struct migration *migration, const struct data *data, const struct object *object);

// These are for a statement that has a `table`.
struct change_clauses data_clauses(const struct data *data);
struct set_items data_set_items(struct scope *scope, const struct data *data);
// The column of its target that `condition` only tests with IS NULL; else NULL.
const char *data_tests_for_null(const struct data *data, struct span condition);
const char *data_with_list(struct scope *scope, const struct data *data);
// An UPDATE or DELETE with one more condition, and without its RETURNING.
const char *data_confined(struct scope *scope, const struct data *data, const char *condition);
