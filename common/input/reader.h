// Reads an input file as rows of values that mean the same to every PostgreSQL, in constant memory.
//
// A value that reads two ways, such as 1,234 or 01/02/2024, is read as the others in its column are written.
// If they do not tell, it is an error.
#pragma once

#include "input/cell.h"
#include "input/sheet.h"

struct reader {
    struct sheet sheet;
    const char **values; // of the row in hand; NULL for an empty cell

    struct scope *scope;
    struct reader_column *columns;
    bool surveyed; // each column that shows its convention anywhere in the file has it set
};

// `kinds` has one for each name.
bool reader_open(struct scope *scope, const struct input_file *file, struct strings names,
                 const enum cell_kind *kinds, struct reader *out);
// Reads the next row, or sets the sheet's `ended`.
bool reader_next(struct reader *reader);
