// Which changes of the application's call for which rows of a statement to be computed again.
#pragma once

#include "planner/migration/model.h"

// Set the statement's `key` and `feeds`. They give why there can be none, or NULL.
const char *feeds_of_change(struct migration *migration, struct data *data);
const char *feeds_of_copy(struct migration *migration, struct data *data);

// The column of an INSERT's query that this assignment takes its value from; NULL for a constant.
struct attribute *feeds_source_column(const struct assignment *assignment);
