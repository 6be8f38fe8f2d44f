// What a MERGE says: its target, its source, and how ON ties the two together.
#pragma once

#include "planner/rewrite/draft.h"
#include "sql/clauses.h"

struct merge {
    struct compiler *compiler;
    struct draft *draft;
    struct merge_clauses clauses;
    struct subject target;
    const char *source, *source_alias; // the former with its alias
    const struct rows *described;      // the source's columns
    // Columns of the target that ON ties to values of the source, and that keep those values through every
    // action. Source rows that differ in them never meet each other's target rows.
    struct strings kept;
    struct spans values;
};

// Sets all but `kept` and `values`...
bool merge_read(struct compiler *compiler, struct draft *draft, struct merge *merge);
// ...which this sets.
void merge_find_kept(struct merge *merge);

const char *merge_text(const struct merge *merge, struct span span);
