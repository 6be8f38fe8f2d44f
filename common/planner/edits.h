// What the text alone shows about an edit to a job.
#pragma once

#include "job/job.h"

// Whether two statements, of which either may be NULL, differ in no more than spaces and comments.
bool edit_is_none(const struct statement *old, const struct statement *edited);
// Whether `edited` picks no row and sets no column that `old` does not: it computes other values, or has more
// conditions.
bool edit_adds_nothing(struct scope *scope, const struct statement *old, const struct statement *edited);
// The same, if the names in which they differ mean the same things.
bool edit_may_be_rename(struct scope *scope, const struct statement *old, const struct statement *edited);
// Whether it sets a column that `old` does not.
bool edit_adds_column(struct scope *scope, const struct statement *old, const struct statement *edited);
