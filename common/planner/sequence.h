// Where the rows land that take their key from a sequence.
#pragma once

#include "catalog/table.h"

// Whether the column's default is a sequence whose next number is above all that the column holds.
bool sequence_is_ahead(struct scope *scope, struct pg *pg, const struct table *table, const char *column,
                       bool *ahead);
