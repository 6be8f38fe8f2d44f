// The rows of a range that one visit to its pages takes, and the SQL that picks them by their key.
#pragma once

#include "pg/sql.h"

// It has the remainders `n * stride % modulus`, for each n from `first` up to `end`. In a key list it has
// that part of each page's keys instead.
struct stripe {
    int modulus; // 0: there is no stripe, and the range has all its rows
    int first, end, stride;
    bool hashed; // the remainder is of the last key column's hash, not of its integer value
};

// Adds " AND ...", on the last column of the key.
void stripe_add_condition(struct sql *sql, const char *column, struct stripe stripe);
// The integers in (after, through] that are in the stripe, as the text of an array.
const char *stripe_values(struct scope *scope, struct stripe stripe, int64_t after, int64_t through);
