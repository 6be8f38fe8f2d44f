// Where the rows land that take their key from a sequence.
#pragma once

#include "plan/judge/verdict.h"

// Whether the column's default is a sequence whose next number is above all that the column holds.
bool sequence_is_ahead(const struct judge *judge, const struct relation *table, const char *column,
                       bool *ahead);
