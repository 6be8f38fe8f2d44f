// The tables that a job's statements write, as they spell them, and the columns that they set.
#pragma once

#include "plan/plan.h"

struct table_change {
    const char *table;
    struct strings columns;
    bool whole_rows; // it may also insert or delete
};

struct table_changes {
    struct table_change *items;
    size_t count;
};

struct table_changes changes_of(struct scope *scope, const struct plan *plan);
