// What a statement has done to the shadow. PostgreSQL thus tells what DDL means, and what it would call
// things.
#pragma once

#include "planner/migration/model.h"

// Lists the objects of the shadow as it has been made.
bool difference_begin(struct migration *migration);

struct difference {
    struct object *rewritten; // a table whose rows PostgreSQL has written anew; or NULL
    struct objects required;  // columns that have become NOT NULL
    struct objects validated; // constraints
    struct object *retyped;   // the new column, where a type change has to read the table; or NULL
    const json_t *old_column; // the facts of the one that it replaces
};

// Brings the objects up to date, and fills the change's lists.
bool difference_find(struct migration *migration, struct ddl *change, struct difference *out);
