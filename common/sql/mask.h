// Takes the literals out of a statement. PostgreSQL logs each statement that it refuses or prints a query
// tree for, and a literal may be a secret, so such questions are asked about the masked statement.
#pragma once

#include "sql/statement.h"

// A statement that parses to the same names, functions and types, and must not be run. Strings become NULL,
// and numbers above 1 become 2, unless they are positions in ORDER BY or the like. Lists of constants shrink.
// Each token keeps its index, though its text may be empty.
struct statement statement_masked(struct scope *scope, const struct statement *statement);
