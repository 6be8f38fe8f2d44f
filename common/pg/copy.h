// COPY FROM STDIN in an open transaction, in constant memory.
#pragma once

#include "pg/pg.h"

struct copy {
    struct scope *scope;
    struct pg *pg;
    struct text unsent;
    const char *context; // after an error of the server's: where it was, in its words; or NULL
};

// `table` is quoted.
bool copy_begin(struct scope *scope, struct pg *pg, const char *table, struct copy *out);
// One value for each column; NULL for SQL's NULL.
bool copy_add_row(struct copy *copy, const char *const *values, size_t count);
// Must follow a copy_begin that succeeded. The server's verdict on the rows comes here. Without `succeeded`,
// it fails the transaction and leaves the scope's error alone.
bool copy_end(struct copy *copy, bool succeeded);
