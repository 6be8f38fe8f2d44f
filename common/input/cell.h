// Spells a cell as PostgreSQL reads it, whatever its settings.
#pragma once

#include "util/text.h"

enum cell_kind {
    CELL_TEXT, // and any type that is left to PostgreSQL
    CELL_INTEGER,
    CELL_NUMBER,
    CELL_BOOLEAN,
    CELL_LOCAL_TIME, // date, and timestamp without a zone
    CELL_ZONED_TIME,
};

// Numbers and dates are each written in two ways that can look alike.
enum convention {
    CONVENTION_POINT,
    CONVENTION_COMMA,
    CONVENTION_DAY_FIRST = CONVENTION_POINT,
    CONVENTION_MONTH_FIRST = CONVENTION_COMMA,
    CONVENTION_COUNT,
};

// Each adds to `out`, and tells whether the cell can be read in that way.
bool cell_read_number(const char *cell, enum cell_kind kind, enum convention convention, struct text *out);
bool cell_read_time(const char *cell, enum cell_kind kind, enum convention convention, struct text *out);
// Spreadsheets write booleans in their user's language.
const char *cell_read_boolean(const char *cell);
