// The most that an input file may hold. Past one of these, the file is refused.
#pragma once

enum {
    INPUT_MOST_GIBIBYTES = 16,
    INPUT_MOST_ROW_BYTES = 1024 * 1024,
    INPUT_MOST_CELLS = 16384,     // in a row, as in a spreadsheet
    INPUT_MOST_TITLE_LINES = 100, // above the header
};
