// The rows under an input file's header, as the cells of the columns that a job wants.
#pragma once

#include "input/header.h"

struct sheet {
    struct csv csv; // its `line` is that of the row in hand
    struct strings names;
    struct header header;
    const char **cells; // one for each name
    int64_t rows;       // read so far
    bool ended;

    size_t first_width;
    int64_t totals_line; // if the latest row looks like a row of totals
};

bool sheet_open(struct scope *scope, const struct input_file *file, struct strings names, struct sheet *out);
// Reads the next row, or sets `ended`. A file with no row is an error.
bool sheet_next(struct sheet *sheet);
