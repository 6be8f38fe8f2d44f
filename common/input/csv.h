// Cuts an input file into rows of cells, by RFC 4180 and with any line ends.
//
// libcsv is not used: it tells neither the line on which a row began nor where a quote was left open.
#pragma once

#include "input/decoder.h"

struct csv {
    struct decoder decoder;
    char separator;
    bool lenient; // text after a closing quote is no error, as in a title

    // The row in hand, until the next call. Spaces around a cell are gone, unless they are inside quotes.
    const char **cells;
    size_t count; // 0 at the end of the file
    int64_t line; // on which it begins

    char *bytes; // of the cells
    size_t length;
    size_t at; // in the decoder's block
    int next;  // the character that has not been used yet
    bool after_return;
    bool passed_lone_return; // the character before `next` was a CR with no LF after it
    bool rows_end_in_return; // the last row did
    int64_t next_line;
};

bool csv_open(struct scope *scope, const struct input_file *file, struct csv *out);
// Goes back to the start of the file.
bool csv_rewind(struct csv *csv, char separator);
// Reads the next row in which some cell is not empty.
bool csv_next(struct csv *csv);
