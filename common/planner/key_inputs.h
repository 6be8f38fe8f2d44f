// Where the key by which a job walks comes from.
#pragma once

#include "planner/batched.h"

// A column of a table on which the key depends.
struct key_input {
    const struct table *table;
    const char *name;
    bool copied; // the key's column is this one, and is not computed from it
};

struct key_inputs {
    struct key_input *items;
    size_t count;
    bool moves;      // one is a system column
    bool drifts;     // it comes from the clock or from chance
    bool renumbered; // it comes from a window function
};

struct key_inputs key_inputs_read(const struct batched *job);
