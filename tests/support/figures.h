// Counts of what a long test has done, for scripts/chaos to sum up.
#pragma once

#include <stdint.h>

// Appends "NAME<tab>COUNT" to the file that TEST_FIGURES names, if it is set.
void figures_add(const char *name, int64_t count);
