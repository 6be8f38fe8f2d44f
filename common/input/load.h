// Stores an input file in a table. Both functions need an open transaction, and lift its time limits.
#pragma once

#include "job/input.h"
#include "pg/pg.h"

// What the file is known by; a digest stands for itself. NULL if it cannot be read, or without `may_read`.
const char *input_identify(struct scope *scope, struct pg *pg, const char *path, bool may_read);

struct input_load {
    const struct job_input *input;
    const char *job_file; // for errors
    const char *path;
    const char *digest; // which the file must still have
    const char *table;  // qualified and quoted
};

// Makes the table, fills, indexes and analyzes it, and adds a line on what was read to `notes`. A fault of
// the file is ERROR_USAGE, and names its line.
bool input_load(struct scope *scope, struct pg *pg, struct input_load load, struct strings *notes);
