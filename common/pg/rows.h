// The result of a statement, as text in a scope.
#pragma once

#include "util/text.h"

#include <stdint.h>

enum {
    TYPE_BOOLEAN = 16 // its OID
};

struct field {
    const char *name;
    unsigned type;    // OID
    unsigned table;   // OID of the table that it comes straight from, or 0
    int table_column; // its number there
};

struct rows {
    struct field *fields;
    size_t width;
    const char ***items; // items[row][column]; NULL for SQL's NULL
    size_t count;
    size_t bytes;     // roughly what they take
    int64_t affected; // from the command tag
    const char *tag;  // NULL until the statement has succeeded
};

bool rows_have(const struct rows *rows, const char *column);
// By column name. A row that is not there reads like NULL: NULL, 0 or false. A column that is not there is a
// fault of this program, and ends the process.
const char *rows_text(const struct rows *rows, size_t row, const char *column);
int64_t rows_integer(const struct rows *rows, size_t row, const char *column);
double rows_number(const struct rows *rows, size_t row, const char *column);
bool rows_flag(const struct rows *rows, size_t row, const char *column);
json_t *rows_json(struct scope *scope, const struct rows *rows, size_t row, const char *column);
// The first column of the first row, or NULL.
const char *rows_first(const struct rows *rows);
// The top node of the plan that EXPLAIN (FORMAT JSON) has given; NULL if it cannot be read.
const json_t *rows_plan(struct scope *scope, const struct rows *rows);
// One column of every row.
struct strings rows_column(struct scope *scope, const struct rows *rows, size_t column);
// One row as an object of texts; a new reference.
json_t *rows_object(const struct rows *rows, size_t row);
