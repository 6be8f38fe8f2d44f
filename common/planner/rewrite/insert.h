// Cuts an INSERT into batches: by its source's table where it takes one row at a time, else by its stored
// source.
#pragma once

#include "planner/rewrite/draft.h"

bool insert_confine(struct compiler *compiler, struct draft *draft);
// The table's columns that a list fills, in its order: all of them if it is empty, and "" for an element or a
// field.
struct strings insert_columns(struct scope *scope, const struct statement *statement, struct span list,
                              const struct table *table);
// Whether a value of type `from` stays what it is in the column. Either may be NULL.
bool insert_keeps_value(const char *from, const struct table_column *into);
