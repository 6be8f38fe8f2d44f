// The queries that lock the rows which a batch is about to write. At READ COMMITTED nothing else keeps a
// write from being based on values that the application has replaced.
#pragma once

#include "render/render.h"

// Locks the batch's rows of the walked table, and gives the columns of plan_row_key for each.
struct sql *row_locks_of_range(struct scope *scope, const struct bindings *bindings);
// Adds " FROM ... WHERE ..." for the rows that an UPDATE or DELETE would change.
void row_locks_add_rows(struct sql *sql, const struct bindings *bindings, const struct statement *statement,
                        const struct write *write);
// Locks the rows that an UPDATE or DELETE would change, and gives the place of each. NULL for any other
// write.
struct sql *row_locks_of_write(struct scope *scope, const struct bindings *bindings,
                               const struct statement *statement, const struct write *write);

// Whether these can lock every row that exists and that the job changes, by its SQL and by this role's
// rights.
bool row_locks_check(struct scope *scope, struct pg *pg, const struct plan *plan, bool *lockable);
