// A part of a keyset, and the SQL that says "this row is in it". Only PostgreSQL compares keys.
#pragma once

#include "render/key_list.h"

// Keys are texts. In a range made for EXPLAIN each is NULL, and stands for a value not yet known.
struct range {
    struct strings after;   // exclusive; none: from the start
    struct strings through; // inclusive; none: to the end
    bool exact;             // just the rows whose key is `through`
    bool nulls;             // just the rows with a NULL in their key, which no other range holds
    struct stripe stripe;   // just the rows of this one
    int64_t indexed_rows;   // between the bounds, in all stripes, if an index finds each quickly by its key
    struct key_list list;   // with a table, just the rows of these keys
};

// The key of a relation, under the name by which a statement knows it.
struct keyset {
    const char *alias;
    struct columns key;
    bool nullable;
};

// Adds the condition, in brackets.
void range_add(struct sql *sql, struct keyset keyset, const struct range *range);
// Adds a condition for reading in key order, of a range with no list. It may let in rows beyond `through`.
void range_add_ordered(struct sql *sql, struct keyset keyset, const struct range *range);
// Adds " FROM ... WHERE ..." for the keys of a range that has a list, read from the list alone.
void range_add_listed_keys(struct sql *sql, struct keyset keyset, const struct range *range);

// Adds `value` as a parameter. NULL becomes a value that the planner cannot see, so that it plans as for any.
void range_add_value(struct sql *sql, const char *value, const char *type);
// A range for EXPLAIN.
struct range range_unknown(struct scope *scope, struct columns key);
// Equal texts are equal keys; the reverse need not hold.
bool range_same_key(struct strings a, struct strings b);
