// Where the key by which a job walks comes from.
#pragma once

#include "plan/judge/verdict.h"

// A column of a table on which the key depends.
struct input {
    const struct relation *table;
    const char *name;
    bool copied; // the key's column is this one, and is not computed from it
};

struct inputs {
    struct input *items;
    size_t count;
    bool moves;               // one is a system column
    struct strings functions; // the OIDs of those that compute the key
    bool drifts;              // it comes from the clock or from chance
    bool renumbered;          // the key comes from a window function
};

bool key_inputs_read(const struct judge *judge, struct inputs *out);
