// Finds the row of an input file that names its columns, and with it the separator.
#pragma once

#include "input/csv.h"

struct header {
    struct strings cells;
    int64_t line;
    size_t *places; // of each name that was asked for, among the cells
};

// Names match whatever their letter case, spaces, underscores and hyphens. Leaves `csv` after the header.
bool header_find(struct csv *csv, struct strings names, struct header *out);
