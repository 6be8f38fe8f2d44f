// The statements that fill a key list (render/key_list.h) from a batch's table.
#pragma once

#include "batch/batch.h"

struct listed_keys {
    const struct batch *batch;
    struct strings array_columns;
    int64_t position; // how many the list has so far
};

bool listed_keys_open(const struct batch *batch, int64_t position, struct listed_keys *out);
// The list's rows for the keys in `range` that meet `condition`. `table` is the batch's, or a part of it.
struct sql *listed_keys_query(struct scope *scope, const struct listed_keys *keys, const char *table,
                              const struct range *range, const char *condition);
// Adds the rows of such a query to `list`, and moves `position` on.
bool listed_keys_add(struct scope *scope, struct listed_keys *keys, const char *list,
                     const struct sql *query);
