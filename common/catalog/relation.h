// Questions about tables and results whose answers are not kept.
#pragma once

#include "catalog/columns.h"
#include "pg/pg.h"

// SQL that names `tree(oid)`: the table given as $1 and all of its partitions and heirs.
#define RELATION_TREE                                                                                        \
    "WITH RECURSIVE tree(oid) AS (SELECT $1::regclass::oid"                                                  \
    " UNION ALL SELECT inhrelid FROM pg_inherits JOIN tree ON inhparent = tree.oid) "

// The pages of the table and its children; 0 for a view or a foreign table.
bool relation_pages(struct scope *scope, struct pg *pg, const char *table, int64_t *pages);

// The columns of a result, with their types' names.
bool relation_result_columns(struct scope *scope, struct pg *pg, const struct rows *described,
                             struct columns *out);
