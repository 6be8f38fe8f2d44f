// How a row is named to people. A step that walks stored rows goes by numbers that mean nothing to them.
#pragma once

#include "batch/batch.h"

struct row_name {
    struct columns key; // none if the row has only its place among the stored rows
    struct strings values;
    const char *words; // "row id = 7"
};

// For a batch of one key, outside its transaction. It may read the stored row, and leaves the scope's error
// alone.
struct row_name row_name_of(const struct batch *batch);
